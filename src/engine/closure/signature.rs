//! What a function takes, in the order in which it takes it. Equal signatures are the same item of the request's pool.

use std::cell::Cell;
use std::{mem, ptr};

use super::ffi::*;
use super::{Param, class, list, pool, text};

pub struct Signature {
    params: &'static [Param],
    variadic: Option<Param>,
    required: usize,
    /// The function that the VM calls for `$f()`.
    entry: Cell<*const zend_internal_function>,
    /// Indexed by the number of leading parameters that are gone. All of them share this one's argument info.
    tails: &'static [Cell<Option<&'static Signature>>],
    as_target: Cell<Option<&'static Signature>>,
    slot_count: usize,
    /// What Reflection sees. Only this form of argument info can hold defaults.
    pub(super) reflected: zend_internal_function,
    /// What the VM can map names and references by. Only with this form does it leave skipped arguments undefined.
    pub(super) named: zend_internal_function,
}

impl Signature {
    /// The first `required` of `params` must be given.
    pub fn of(params: &[Param], required: usize, variadic: Option<Param>) -> &'static Self {
        let required = required.min(params.len());
        let mut key = text!["S", &(required << 1 | usize::from(variadic.is_some())).to_ne_bytes()[..]];
        // SAFETY: a `Param` has no padding, and only this function uses keys that start with an S.
        unsafe {
            for part in [params, variadic.as_slice()] {
                key.add(std::slice::from_raw_parts(part.as_ptr().cast::<u8>(), size_of_val(part)));
            }
            pool::intern(key.bytes(), || {
                Self::build(pool::keep_all(params.len(), params.iter().copied()), required, variadic)
            })
        }
    }

    /// The same, with each parameter filling the position that it stands at.
    pub fn in_order(
        params: impl IntoIterator<Item = Param>,
        required: usize,
        variadic: Option<Param>,
    ) -> &'static Self {
        let params = list(params.into_iter().enumerate().map(|(slot, param)| match param.is_unnamed() {
            true => param.unnamed(slot),
            false => Param { slot: slot as u32, by_name: false, ..param },
        }));
        Self::of(&params, required, variadic)
    }

    fn build(params: &'static [Param], required: usize, variadic: Option<Param>) -> &'static Self {
        let count = params.len() + usize::from(variadic.is_some());
        let all = || params.iter().chain(&variadic).enumerate();
        let type_of = |index: usize, param: &Param| {
            let mut type_ = param.declared.type_;
            // Prefer-ref takes a variable by reference and anything else by value.
            type_.type_mask |= if param.by_reference { ZEND_SEND_PREFER_REF << _ZEND_SEND_MODE_SHIFT } else { 0 };
            type_.type_mask |= if index == params.len() { _ZEND_IS_VARIADIC_BIT } else { 0 };
            type_
        };
        let reflected = all().map(|(index, param)| zend_internal_arg_info {
            name: param.name().bytes().as_ptr().cast(),
            type_: type_of(index, param),
            default_value: if index >= required && param.shows_default { param.declared.default } else { ptr::null() },
        });
        let named = all().map(|(index, param)| zend_arg_info {
            name: param.name().as_ptr(),
            type_: type_of(index, param),
            default_value: ptr::null_mut(),
        });
        let positional = params.iter().filter(|param| !param.by_name);
        Self::finish(Self {
            params,
            variadic,
            required,
            entry: Cell::new(ptr::null()),
            tails: pool::keep_all(params.len() + 1, std::iter::repeat_with(|| Cell::new(None))),
            as_target: Cell::new(None),
            slot_count: positional.map(|param| param.slot as usize + 1).max().unwrap_or(0),
            reflected: zend_internal_function {
                arg_info: pool::keep_all(count, reflected).as_ptr().cast_mut(),
                ..class::reflected_template()
            },
            named: zend_internal_function {
                arg_info: pool::keep_all(count, named).as_ptr().cast_mut().cast(),
                ..class::named_template()
            },
        })
    }

    /// Makes the engine's two functions agree with the parameters, and keeps the result.
    fn finish(mut signature: Self) -> &'static Self {
        for function in [&mut signature.reflected, &mut signature.named] {
            function.num_args = signature.params.len() as u32;
            function.required_num_args = signature.required as u32;
            function.fn_flags |= if signature.variadic.is_some() { ZEND_ACC_VARIADIC } else { 0 };
            // SAFETY: the argument info has an entry for each parameter, and only the common fields are touched.
            unsafe { zend_set_function_arg_flags(ptr::from_mut(function).cast()) };
        }
        let signature = pool::keep(signature);
        // The one fixed function hands every name over as written, and is the only kind that the JIT can trace.
        let takes_references = signature.all_params().any(|param| param.by_reference);
        signature.entry.set(if takes_references { &raw const signature.named } else { class::plain_entry() });
        signature.tails[0].set(Some(signature));
        signature
    }

    /// What is left once the first `count` parameters are given.
    #[inline(always)]
    pub fn after(&self, count: usize) -> &'static Self {
        let count = count.min(self.params.len());
        self.tails[count].get().unwrap_or_else(|| self.build_tail(count))
    }

    #[cold]
    fn build_tail(&self, count: usize) -> &'static Self {
        const { assert!(mem::size_of::<zend_arg_info>() == mem::size_of::<zend_internal_arg_info>()) };
        let skip = |function: zend_internal_function| zend_internal_function {
            arg_info: function.arg_info.wrapping_add(count),
            ..function
        };
        Self::finish(Self {
            params: &self.params[count..],
            required: self.required.saturating_sub(count),
            entry: Cell::new(ptr::null()),
            tails: &self.tails[count..],
            as_target: Cell::new(None),
            reflected: skip(self.reflected),
            named: skip(self.named),
            ..*self
        })
    }

    /// This signature as a wrapper sees it: a function of what is still taken, numbered from the start.
    #[inline]
    pub fn as_target(&self) -> &'static Self {
        self.as_target.get().unwrap_or_else(|| {
            let target = Self::in_order(self.params.iter().copied(), self.required, self.variadic);
            self.as_target.set(Some(target));
            target
        })
    }

    /// The parameters, without a variadic one.
    #[inline(always)]
    pub fn params(&self) -> &'static [Param] {
        self.params
    }

    pub fn required_params(&self) -> &'static [Param] {
        &self.params[..self.required]
    }

    pub fn variadic(&self) -> Option<Param> {
        self.variadic
    }

    pub fn all_params(&self) -> impl Iterator<Item = &Param> {
        self.params.iter().chain(&self.variadic)
    }

    #[inline(always)]
    pub fn required(&self) -> usize {
        self.required
    }

    /// One past the highest slot that these parameters fill, or that those before them filled.
    #[inline(always)]
    pub fn slot_count(&self) -> usize {
        self.slot_count
    }

    /// The parameter that takes a position, which may be the variadic one.
    pub fn covering(&self, position: usize) -> Option<&Param> {
        self.params.get(position).or(self.variadic.as_ref())
    }

    pub fn position_of(&self, name: &[u8]) -> Option<usize> {
        self.params.iter().position(|param| param.name().bytes() == name)
    }

    #[inline(always)]
    pub(super) fn entry(&self) -> *mut zend_function {
        self.entry.get().cast_mut().cast()
    }
}
