//! Where a thread's native stack lies, which each system tells in its own way.

/// A native stack, which grows down towards `low`.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: usize,
    pub size: usize,
}

/// Without a cap, `ulimit -s unlimited` would let endless recursion eat the machine's memory.
const LARGEST: usize = 256 << 20;

pub fn stack_position() -> usize {
    let marker = std::mem::MaybeUninit::<u8>::uninit();
    marker.as_ptr() as usize
}

pub fn thread_stack_bounds() -> Bounds {
    let Bounds { low, size } = reported().unwrap_or_else(estimated);
    let excess = size.saturating_sub(LARGEST);
    Bounds { low: low + excess, size: size - excess }
}

#[cfg(target_os = "linux")]
fn reported() -> Option<Bounds> {
    let mut attributes = std::mem::MaybeUninit::uninit();
    let (mut low, mut size) = (std::ptr::null_mut(), 0);
    // SAFETY: the attributes are read and destroyed only after they were filled in.
    unsafe {
        if libc::pthread_getattr_np(libc::pthread_self(), attributes.as_mut_ptr()) != 0 {
            return None;
        }
        libc::pthread_attr_getstack(attributes.as_ptr(), &mut low, &mut size);
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
    }
    // SAFETY: neither call has preconditions. glibc has `gettid()` only from 2.30.
    let is_main = unsafe { libc::syscall(libc::SYS_gettid) == libc::getpid().into() };
    if cfg!(target_env = "musl") && is_main { main_stack() } else { Some(Bounds { low: low as usize, size }) }
}

/// musl reports only the part that is mapped so far. Linux puts the program's path at the very top.
#[cfg(target_os = "linux")]
fn main_stack() -> Option<Bounds> {
    // SAFETY: it has no preconditions, and gives 0 for a missing entry.
    let path = unsafe { libc::getauxval(libc::AT_EXECFN) } as usize;
    let (high, size) = (path + libc::PATH_MAX as usize, size_limit());
    Some(Bounds { low: high.checked_sub(size)?, size })
}

#[cfg(target_os = "macos")]
fn reported() -> Option<Bounds> {
    // SAFETY: both calls only ask about the running thread.
    let (high, size) = unsafe {
        let thread = libc::pthread_self();
        (libc::pthread_get_stackaddr_np(thread) as usize, libc::pthread_get_stacksize_np(thread))
    };
    Some(Bounds { low: high.checked_sub(size)?, size })
}

#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn reported() -> Option<Bounds> {
    None
}

/// For a chroot without `/proc`. A request starts near the top; a quarter is left for the environment above it.
fn estimated() -> Bounds {
    /// Later calls can come from a little higher up than the start of a request does.
    const ABOVE: usize = 64 << 10;
    let below = size_limit() / 4 * 3;
    Bounds { low: stack_position().saturating_sub(below), size: below + ABOVE }
}

fn size_limit() -> usize {
    let mut limit = libc::rlimit { rlim_cur: 1 << 20, rlim_max: 0 };
    // SAFETY: `limit` is writable, and keeps its cautious default if the call fails.
    unsafe { libc::getrlimit(libc::RLIMIT_STACK, &mut limit) };
    (limit.rlim_cur as usize).min(LARGEST)
}
