//! A stage and its progress through one lazy source, whatever their types.

use super::failure;
use super::rule::{Flow, Stage};
use crate::curried::describe;
use crate::engine::{AnyFields, Erased, Item, Origin, Outcome, Outline, Text, Value, boxed, list};

pub trait Pass: AnyFields {
    fn fresh(&self) -> Erased<dyn Pass>;
    fn accept(&mut self, item: &mut Item) -> Outcome<Flow>;
    fn more(&mut self) -> Outcome<Option<Item>>;
    fn finish(&mut self) -> Outcome<bool>;
    fn report_failure(&self, key: Option<&dyn Fn() -> Option<Value>>);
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

    fn report_failure(&self, key: Option<&dyn Fn() -> Option<Value>>) {
        let ((stage, origin), _) = self;
        failure::at(stage, origin.clone(), key);
    }

    fn description(&self) -> Text {
        let ((stage, _), _) = self;
        describe::described(S::NAME, Outline::Wrapper(list(stage.parts())), false)
    }
}
