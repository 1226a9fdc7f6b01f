//! One placement within some options and limits, which moves keep it one (Régin, 1996), and
//! the cheapest.

use fixedbitset::FixedBitSet;

use crate::solver::{Budget, Stopped};
use crate::sums::Columns;

/// Which places can pass a variable on to which, through a chain of moves.
pub struct Moves {
    /// The last stands for the room that places have within their limits.
    reach: Vec<FixedBitSet>,
    pub loads: Vec<usize>,
}

impl Moves {
    /// Moves variables until every place is within its limits; `None` if that cannot be. `options`
    /// are pairs of a variable and a place, and `at` has one for each variable.
    pub fn after_repair(
        at: &mut [usize],
        options: &[[usize; 2]],
        limits: &[[usize; 2]],
    ) -> Option<Moves> {
        let (count, mut loads) = (limits.len(), vec![0; limits.len()]);
        at.iter().for_each(|&place| loads[place] += 1);
        for place in 0..count {
            while loads[place] > limits[place][1] {
                shift(
                    at,
                    options,
                    &mut loads,
                    |it, _| it == place,
                    |it, load| load < limits[it][1],
                )?;
            }
        }
        for place in 0..count {
            while loads[place] < limits[place][0] {
                shift(
                    at,
                    options,
                    &mut loads,
                    |it, load| load > limits[it][0],
                    |it, _| it == place,
                )?;
            }
        }
        let mut reach = vec![FixedBitSet::with_capacity(count + 1); count + 1];
        options.iter().for_each(|&[x, place]| reach[at[x]].insert(place));
        for (place, [least, most]) in limits.iter().enumerate() {
            reach[place].set(count, loads[place] < *most);
            reach[count].set(place, loads[place] > *least);
        }
        for through in 0..=count {
            let onwards = std::mem::take(&mut reach[through]);
            reach
                .iter_mut()
                .filter(|it| it.contains(through))
                .for_each(|it| it.union_with(&onwards));
            reach[through] = onwards;
        }
        limits.iter().all(|[least, most]| least <= most).then_some(Moves { reach, loads })
    }

    /// Whether a variable can go from one place to another.
    pub fn allows(&self, from: usize, to: usize) -> bool {
        from == to || self.reach[to].contains(from)
    }

    /// Whether some placement has fewer variables at a place, and whether some has more.
    pub fn can_change(&self, place: usize, [least, most]: [usize; 2]) -> [bool; 2] {
        let (room, load) = (self.loads.len(), self.loads[place]);
        [
            load > least && self.reach[place].contains(room),
            load < most && self.reach[room].contains(place),
        ]
    }
}

/// Takes one variable from a place that can give and adds one to a place that can take, by a chain of moves.
fn shift(
    at: &mut [usize],
    options: &[[usize; 2]],
    loads: &mut [usize],
    gives: impl Fn(usize, usize) -> bool,
    takes: impl Fn(usize, usize) -> bool,
) -> Option<()> {
    let mut is_reached = Vec::from_iter((0..loads.len()).map(|it| gives(it, loads[it])));
    let (mut arrivals, mut has_grown) = (vec![None; loads.len()], true);
    while std::mem::take(&mut has_grown) {
        for &[x, to] in options {
            if is_reached[at[x]] && !is_reached[to] {
                (is_reached[to], arrivals[to], has_grown) = (true, Some(x), true);
                if takes(to, loads[to]) {
                    let mut place = to;
                    while let Some(x) = arrivals[place] {
                        place = std::mem::replace(&mut at[x], place);
                    }
                    (loads[place], loads[to]) = (loads[place] - 1, loads[to] + 1);
                    return Some(());
                }
            }
        }
    }
    None
}

/// Makes a placement the cheapest among the columns `open`, by cancelling negative cycles of moves
/// (Klein, 1967). Returns prices at which no move gains.
pub fn cheapen(
    chosen: &mut [usize],
    open: &[usize],
    costs: &[i64],
    (columns, places, limits): (&Columns, &[usize], &[[usize; 2]]),
    budget: &Budget,
) -> Result<Vec<i64>, Stopped> {
    let (room, owner) = (limits.len(), |column| columns.pin(column).0);
    let (mut prices, mut arcs) = (vec![0; room + 1], Vec::with_capacity(open.len() + 2 * room));
    loop {
        let mut loads = vec![0; room];
        chosen.iter().for_each(|&it| loads[places[it]] += 1);
        let moves = open.iter().map(|&it| (chosen[owner(it)], it)).filter(|it| it.0 != it.1);
        arcs.clear();
        arcs.extend(
            moves.map(|(from, to)| (places[from], places[to], costs[to] - costs[from], Some(to))),
        );
        for (place, [least, most]) in limits.iter().enumerate() {
            arcs.extend((loads[place] < *most).then_some((place, room, 0, None)));
            arcs.extend((loads[place] > *least).then_some((room, place, 0, None)));
        }
        let mut arrivals = vec![usize::MAX; room + 1];
        let start = loop {
            budget.step(4 * arcs.len() + 64)?;
            let mut last = None;
            for (at, &(from, to, cost, _)) in arcs.iter().enumerate() {
                if prices[from] + cost < prices[to] {
                    (prices[to], arrivals[to], last) = (prices[from] + cost, at, Some(to));
                }
            }
            let Some(last) = last else { return Ok(prices) };
            if let Some(on_cycle) =
                (0..=room).try_fold(last, |place, _| Some(arcs.get(arrivals[place])?.0))
            {
                break on_cycle;
            }
        };
        let mut place = start;
        loop {
            let (from, .., column) = arcs[arrivals[place]];
            column.into_iter().for_each(|it| chosen[owner(it)] = it);
            place = from;
            if place == start {
                break;
            }
        }
    }
}
