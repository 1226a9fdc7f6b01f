//! The examples, and the view in which each opens. A file's notes say what to look at.

use crate::formats::lesson::Pane;
use crate::notions::Notion::{self, *};

pub(super) struct Entry {
    /// Its place in the site, and in `static`.
    pub file: &'static str,
    pub notion: Notion,
    /// The assignment to select.
    pub select: &'static str,
    pub tab: Pane,
    /// The level of NEC and POS, or nothing.
    pub alpha: &'static str,
    /// A title and a line in place of the file's own.
    pub retold: Option<(&'static str, &'static str)>,
}

macro_rules! entry {
    ($name:literal, $notion:expr, $select:literal, $tab:ident) => {
        Entry {
            file: concat!("examples/", $name, ".json"),
            notion: $notion,
            select: $select,
            tab: Pane::$tab,
            alpha: "",
            retold: None,
        }
    };
}

const FIGURE_1: Entry = entry!("figure-1", No, "s1", Why);

pub(super) const GROUPS: [(&str, &[Entry]); 3] = [
    (
        "Everyday",
        &[
            entry!("trip", No, "car,coast", Why),
            entry!("menu", Lo, "soup,risotto,white", Why),
            entry!("energy", Uo, "spot,pump", Why),
            entry!("parcel", No, "courier,box", Why),
            entry!("rota", No, "Sat,Sun", Why),
            entry!("chores", Po, "cook,wash,shop,garden", Why),
            entry!("australia", Lo, "red,blue,green,red,blue,red,red", Why),
            entry!("projects", Po, "0,1,1,0,0,1", Why),
            entry!("timetable", Uo, "Mon,Tue,Tue", Why),
            entry!("heating", Po, "heat pump,loft,yes", Why),
            entry!("flats", Po, "Garden", Safest),
        ],
    ),
    (
        "From the paper",
        &[
            Entry {
                retold: Some((
                    "The running example",
                    "A reconstruction of Figure 1. Five assignments are possibly optimal and none necessarily, not even s1.",
                )),
                ..FIGURE_1
            },
            Entry {
                notion: Nec,
                alpha: "0.5",
                retold: Some((
                    "Guaranteeing 0.5",
                    "In the running example s1, s2, s4 and s6 are worth at least 0.5 in every scenario.",
                )),
                ..FIGURE_1
            },
            Entry {
                notion: Pos,
                alpha: "0.3",
                select: "s7",
                retold: Some((
                    "Hoping for 0.3",
                    "In the running example all but s5 and s8 can reach 0.3, and s7 only just.",
                )),
                ..FIGURE_1
            },
            entry!("five-meetings", Lo, "paper", Why),
            entry!("no-weakly-dominant", Wid, "c", Plane),
            entry!("possible-not-interval-optimal", Po, "a", Why),
        ],
    ),
    (
        "Edge cases",
        &[
            entry!("tie-at-shared-worst", Pdtop, "a,b", Why),
            entry!("shared-infinite-cost", Po, "a,a", Why),
            entry!("interval-optimal-not-possible", Io, "a,a", Map),
            entry!("gap-removes-possible", Po, "a,a", Why),
            entry!("decimal-sum-tie", No, "a", Why),
            entry!("decimal-product-tie", No, "a", Why),
            entry!("free-variable", Id, "a,a", Why),
            entry!("no-constraints", No, "a", Why),
        ],
    ),
];
