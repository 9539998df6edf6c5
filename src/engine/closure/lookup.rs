//! Works out a function's signature and result from those of its callees, without recursion: a nest can be any depth.

use std::mem;

use super::function::Function;
use super::outline::Returns;
use crate::engine::call::{Callee, Purpose, Repeated};
use crate::engine::runtime::Outcome;
use crate::engine::signature::{Listed, Shape, Signature};
use crate::engine::sys::*;
use crate::engine::values::list;

impl Callee {
    pub fn as_curried(&self) -> Option<Function<'_>> {
        // SAFETY: the object is ours, and the callee keeps it alive.
        self.as_own_object().map(|object| unsafe { Function::from_ptr(object.as_ptr()) })
    }

    pub fn shape(&self) -> Shape {
        self.as_curried().map_or_else(|| Shape::of_engine(self), Function::shape)
    }

    pub fn takes_references(&self) -> bool {
        self.as_curried().map_or_else(|| self.declares_references(), Function::takes_references)
    }

    /// What it takes, each parameter filling its own position.
    pub fn signature(&self) -> Signature<'_> {
        self.as_curried().map_or_else(|| Signature::of_engine(self), |function| function.signature().as_target())
    }

    /// Whether it is a curried function that waits.
    pub fn waits(&self) -> bool {
        self.as_curried().is_some_and(Function::waits)
    }

    /// For a remembered result: warns as a call with all its arguments would, if the result must not be discarded.
    pub fn warn_as_if_called(&self, purpose: Purpose) -> Outcome<()> {
        #[inline(never)]
        fn warn(callee: &Callee, purpose: Purpose) -> Outcome<()> {
            if let Returns::Of(giver) = Returns::Of(callee).followed() {
                giver.warn_if_discarded(purpose)
            } else {
                Ok(())
            }
        }
        if NO_DISCARD != 0 && (self.minds_discarding() || self.as_own_object().is_some()) {
            warn(self, purpose)
        } else {
            Ok(())
        }
    }
}

impl Repeated {
    /// Its first question is the one that a call asks too.
    pub fn as_curried(&self) -> Option<Function<'_>> {
        if self.plan.limit == 0 { self.callee.as_curried() } else { None }
    }
}

impl<'a> Function<'a> {
    pub fn signature(self) -> Signature<'a> {
        self.known_signature().unwrap_or_else(|| self.work_out_signature())
    }

    fn known_signature(self) -> Option<Signature<'a>> {
        // SAFETY: the object is alive.
        unsafe { (*self.head()).notes.as_ref()?.signature }
    }

    /// The innermost functions come first, so that each kind finds its callees' signatures known.
    #[inline(never)]
    fn work_out_signature(self) -> Signature<'a> {
        let mut waiting = list([self]);
        while let Some(&function) = waiting.last() {
            if function.known_signature().is_some() {
                waiting.pop();
                continue;
            }
            let (lister, callees, height) = (function.table().list_parameters, function.callees(), waiting.len());
            let sources = callees.iter().take(if lister.is_some() { usize::MAX } else { 1 });
            waiting.extend(
                sources.filter_map(|callee| callee.as_curried()).filter(|inner| inner.known_signature().is_none()),
            );
            if waiting.len() == height {
                let signature = lister.map_or_else(|| callees[0].signature(), |list| function.keep(list(function)));
                assert!(signature.shape() == function.shape());
                // SAFETY: the signature borrows from what the function holds, and is only handed out with its lifetime.
                unsafe {
                    (*function.notes()).signature = Some(mem::transmute::<Signature, Signature<'static>>(signature))
                };
            }
        }
        self.signature()
    }

    fn keep(self, listed: Listed<'a>) -> Signature<'a> {
        // SAFETY: as for the signature. The field is set once, and stays where it is.
        let listed = unsafe { (*self.notes()).listed.insert(mem::transmute::<Listed, Listed<'static>>(listed)) };
        Signature::of_list(listed, self.shape().required)
    }

    pub(in crate::engine) fn returns(self) -> Returns<'a> {
        (self.table().returns)(self).followed()
    }
}

impl Returns<'_> {
    /// Goes through every `CurriedFunction` that only hands a result on. What is left in `Of` is an engine function.
    pub(in crate::engine) fn followed(mut self) -> Self {
        // Whether the callee may get fewer arguments than it requires.
        let mut is_short = false;
        loop {
            self = match self {
                Self::OfCall(callee, count) => {
                    is_short = callee.shape().required > count;
                    Self::Of(callee)
                }
                Self::Of(callee) => match callee.as_curried() {
                    Some(inner) if is_short && inner.waits() => Self::Unknown,
                    Some(inner) => (inner.table().returns)(inner),
                    None => return self,
                },
                Self::Either(first, second) if is_short && first.as_curried().or(second.as_curried()).is_some() => {
                    Self::Unknown
                }
                end => return end,
            }
        }
    }
}
