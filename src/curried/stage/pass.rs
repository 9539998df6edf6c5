//! A stage and its progress as a trait object, so that a lazy result can hold stages of different types in one list.

use super::failure::{self, KeyFinder};
use super::operation::Operation;
use super::passing::{Flow, Stage};
use crate::curried::describe;
use crate::engine::{AnyFields, Erased, Item, Origin, Outcome, Outline, Text, boxed, list};

/// One iteration of one stage. See [`Stage`] for the methods of the same names.
pub trait Pass: AnyFields {
    /// The same stage, before its first item.
    fn fresh(&self) -> Erased<dyn Pass>;
    fn accept(&mut self, item: &mut Item) -> Outcome<Flow>;
    fn more(&mut self) -> Outcome<Option<Item>>;
    fn finish(&mut self) -> Outcome<bool>;
    fn report_failure(&self, key: KeyFinder);
    fn description(&self) -> Text;
}

pub fn of<S: Stage>(stage: &S, origin: Origin) -> Erased<dyn Pass> {
    Erased(allocator_api2::unsize_box!(boxed(((stage.clone(), origin), S::Progress::default()))))
}

impl<S: Stage> Pass for ((S, Origin), S::Progress) {
    fn fresh(&self) -> Erased<dyn Pass> {
        let ((stage, origin), _) = self;
        of(stage, origin.clone())
    }

    fn accept(&mut self, item: &mut Item) -> Outcome<Flow> {
        let ((stage, _), progress) = self;
        stage.accept(progress, item)
    }

    fn more(&mut self) -> Outcome<Option<Item>> {
        let ((stage, _), progress) = self;
        stage.more(progress)
    }

    fn finish(&mut self) -> Outcome<bool> {
        let ((stage, _), progress) = self;
        stage.finish(progress)
    }

    fn report_failure(&self, key: KeyFinder) {
        let ((stage, origin), _) = self;
        failure::at(stage, origin.clone(), key);
    }

    fn description(&self) -> Text {
        let ((stage, _), _) = self;
        describe::described(<S as Operation>::NAME, Outline::Wrapper(list(stage.parts())), false)
    }
}
