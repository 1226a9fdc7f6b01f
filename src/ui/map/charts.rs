//! The inclusion diagrams. Each is a stack of bands, and each set a box around a run of them.

use std::ops::RangeInclusive;

use crate::notions::Notion::{self, *};

pub(super) struct Chart {
    pub title: &'static str,
    /// What to know of it, whatever lies where.
    pub remark: Option<&'static str>,
    /// The last band lies outside every set.
    pub bands: &'static [Band],
    /// Outer ones first.
    pub sets: &'static [Set],
}

/// The assignments that are in the sets around it, and in no others.
pub(super) enum Band {
    /// Carries a set's name.
    Named(Notion),
    /// Is drawn only if something lies in it, against this inclusion.
    Breach(Notion, Notion),
    Outside,
}

pub(super) struct Set {
    pub notion: Notion,
    pub bands: RangeInclusive<usize>,
    /// How many boxes it lies in, at the left and at the right.
    pub depth: (u8, u8),
}

const fn set(notion: Notion, bands: RangeInclusive<usize>, depth: (u8, u8)) -> Set {
    Set { notion, bands, depth }
}

/// Figure 3. LO and UO overlap in WID, as do LLO and ULO; IO may stick out of PO.
pub(super) const OPTIMALITY: Chart = Chart {
    title: "The optimality sets",
    remark: None,
    bands: &[
        Band::Named(Po),
        Band::Named(Io),
        Band::Named(Lo),
        Band::Named(Llo),
        Band::Named(Wid),
        Band::Named(No),
        Band::Named(Id),
        Band::Named(Ulo),
        Band::Named(Uo),
        Band::Breach(Io, Po),
        Band::Outside,
    ],
    sets: &[
        set(Po, 0..=8, (0, 0)),
        set(Io, 1..=9, (1, 1)),
        set(Lo, 2..=6, (2, 3)),
        set(Uo, 4..=8, (3, 2)),
        set(Llo, 3..=6, (4, 5)),
        set(Ulo, 4..=7, (5, 4)),
        set(Wid, 4..=6, (6, 6)),
        set(No, 5..=6, (7, 7)),
        set(Id, 6..=6, (8, 8)),
    ],
};

/// Figure 4. PSDTOP is NO, so one box stands for both.
pub(super) const DOMINANCE: Chart = Chart {
    title: "The undominated sets",
    remark: None,
    bands: &[
        Band::Named(Nsdtop),
        Band::Named(Po),
        Band::Named(Ndtop),
        Band::Named(Psdtop),
        Band::Named(Pdtop),
        Band::Outside,
    ],
    sets: &[
        set(Nsdtop, 0..=4, (0, 0)),
        set(Po, 1..=4, (1, 1)),
        set(Ndtop, 2..=4, (2, 2)),
        set(Psdtop, 3..=4, (3, 3)),
        set(Pdtop, 4..=4, (4, 4)),
    ],
};

/// Figure 3 with unknowns, which leave only UO and what lies in it within PO.
pub(super) const OPTIMALITY_WITH_UNKNOWNS: Chart = Chart {
    title: OPTIMALITY.title,
    remark: Some(
        "With unknowns, LO and IO need not lie within PO, which is drawn under Dominance.",
    ),
    bands: &[
        Band::Named(Io),
        Band::Named(Lo),
        Band::Named(Llo),
        Band::Named(Wid),
        Band::Named(No),
        Band::Named(Id),
        Band::Named(Ulo),
        Band::Named(Uo),
        Band::Outside,
    ],
    sets: &[
        set(Io, 0..=7, (0, 0)),
        set(Lo, 1..=5, (1, 2)),
        set(Uo, 3..=7, (2, 1)),
        set(Llo, 2..=5, (3, 4)),
        set(Ulo, 3..=6, (4, 3)),
        set(Wid, 3..=5, (5, 5)),
        set(No, 4..=5, (6, 6)),
        set(Id, 5..=5, (7, 7)),
    ],
};

/// Figure 4 with unknowns, in which PO and NDTOP only overlap.
pub(super) const DOMINANCE_WITH_UNKNOWNS: Chart = Chart {
    title: DOMINANCE.title,
    remark: Some("With unknowns, a compromise can be in NDTOP and yet never optimal."),
    bands: &[
        Band::Named(Nsdtop),
        Band::Named(Po),
        Band::Named(Ndtop),
        Band::Named(Psdtop),
        Band::Named(Pdtop),
        Band::Breach(Ndtop, Po),
        Band::Outside,
    ],
    sets: &[
        set(Nsdtop, 0..=5, (0, 0)),
        set(Po, 1..=4, (1, 2)),
        set(Ndtop, 2..=5, (2, 1)),
        set(Psdtop, 3..=4, (3, 3)),
        set(Pdtop, 4..=4, (4, 4)),
    ],
};

pub(super) const LEVELS: Chart = Chart {
    title: "The sets at level α",
    remark: None,
    bands: &[Band::Named(Pos), Band::Named(Nec), Band::Outside],
    sets: &[set(Pos, 0..=1, (0, 0)), set(Nec, 1..=1, (1, 1))],
};

impl Chart {
    pub fn notions(&self) -> Vec<Notion> {
        self.sets.iter().map(|set| set.notion).collect()
    }

    /// The band that lies in exactly these sets; none while a membership is unproved.
    pub fn band_of(&self, is_in: impl Fn(Notion) -> Option<bool>) -> Option<usize> {
        let fits = |band: &usize| {
            self.sets.iter().all(|set| is_in(set.notion) == Some(set.bands.contains(band)))
        };
        (0..self.bands.len()).find(fits)
    }
}
