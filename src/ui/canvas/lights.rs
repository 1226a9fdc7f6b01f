//! Which tuples light up: those of the selected assignment and its rival, and one in question.

use std::rc::Rc;

use super::sheet::Panel;
use crate::model::{Assignment, Cell, End, Place, Problem, Semiring, Value};
use crate::ui::state::{State, Tab};

/// The assignments on show.
#[derive(Default)]
pub(super) struct Lights {
    pub selected: Option<Assignment>,
    pub rival: Option<Assignment>,
    /// The cell that a question is about.
    pub asked: Option<Place>,
    /// The constraints that leave nothing feasible, ascending.
    conflict: Option<Rc<[usize]>>,
    /// For L and for U, the value of the cells that decide it alone. In a sum or a product, only ⊥
    /// does; otherwise every cell that is not neutral has a part in it.
    deciding: Option<[Option<Value>; 2]>,
}

const ENDS: [End; 2] = [End::Worst, End::Best];

impl Lights {
    pub fn of(state: &State) -> Lights {
        let (problem, focus) = (&state.problem, &state.focus);
        let compared = focus.compared.clone().filter(|_| focus.tab == Tab::Dominance);
        let rival = state.scenario.as_ref().and_then(|it| it.rival.clone()).or(compared);
        let shows_bounds = state.scenario.is_none() && !state.predicting;
        let marked = focus.selected.as_ref().filter(|_| shows_bounds);
        let deciding = marked.map(|s| ENDS.map(|end| deciding(problem, s, end)));
        let exists = |it: &Place| {
            problem.constraints.get(it.constraint).is_some_and(|c| it.tuple < c.table.size())
        };
        Lights {
            selected: focus.selected.clone(),
            rival,
            asked: state.spotlight.filter(exists),
            conflict: state.conflict.clone(),
            deciding,
        }
    }

    /// Scrolls a long table to the cell in question, or else to that of the selected assignment.
    pub fn bring_into_view(&self, problem: &Problem, panel: &mut Panel) {
        if let Some(s) = &self.selected {
            let tuple = problem.tuple_of(&problem.constraints[panel.constraint], s);
            panel.sheet.reveal(panel.sheet.spot_of(tuple));
        }
        if let Some(asked) = self.asked.filter(|asked| asked.constraint == panel.constraint) {
            panel.sheet.reveal(panel.sheet.spot_of(asked.tuple));
        }
    }

    /// Whether constraint `c` is one of those that leave nothing feasible.
    pub fn conflicts(&self, c: usize) -> bool {
        self.conflict.as_ref().is_some_and(|conflict| conflict.binary_search(&c).is_ok())
    }

    /// The marks of the cells that make the worst and the best value. In a sum the paper's L can be
    /// the larger number, so there they are initials.
    pub fn bound_letters(semiring: &Semiring) -> [&'static str; 2] {
        if semiring.is_sum() { ["W", "B"] } else { ["L", "U"] }
    }

    pub fn marks_bounds(&self) -> bool {
        self.deciding.is_some()
    }

    /// Whether a cell of the selected assignment sets L, and whether it sets U.
    pub fn bounds_set_by(&self, cell: &Cell, problem: &Problem) -> [bool; 2] {
        let Some(deciding) = &self.deciding else { return [false; 2] };
        let semiring = &problem.semiring;
        [0, 1].map(|index| {
            let value = cell.end(ENDS[index], semiring);
            let value = if semiring.is_bottom(value) { semiring.bottom() } else { value.clone() };
            let counts = cell.has_terms() || value != semiring.unit();
            deciding[index].as_ref().map_or(counts, |bound| value == *bound)
        })
    }
}

fn deciding(problem: &Problem, s: &[usize], end: End) -> Option<Value> {
    let semiring = &problem.semiring;
    if semiring.is_idempotent() {
        return Some(problem.bound(s, end));
    }
    let is_forbidden = problem.cells_of(s).any(|cell| semiring.is_bottom(cell.end(end, semiring)));
    is_forbidden.then(|| semiring.bottom())
}
