//! The standard allocator, with a count of the bytes in use, and with memory grown ahead of need.

use std::alloc::{GlobalAlloc, Layout, System};
use std::arch::wasm32::memory_size;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const PAGE: usize = 1 << 16;
const MOST_AHEAD: usize = 2 << 20;

static IN_USE: AtomicUsize = AtomicUsize::new(0);
static PAGES: AtomicUsize = AtomicUsize::new(0);

pub(super) fn bytes_in_use() -> usize {
    IN_USE.load(Relaxed)
}

/// Growing is slow, and the standard allocator grows by as little as it can. So whenever it has,
/// one more block is taken and given back, which it keeps for later.
fn note(taken: *mut u8, bytes: usize, returned: usize) -> *mut u8 {
    if taken.is_null() {
        return taken;
    }
    IN_USE.store(bytes_in_use() - returned + bytes, Relaxed);
    let pages = memory_size::<0>();
    if pages != PAGES.load(Relaxed)
        && let Ok(ahead) = Layout::from_size_align((pages / 4 * PAGE).clamp(PAGE, MOST_AHEAD), 8)
    {
        // SAFETY: the size is not 0, and the block is freed with the layout that it was made with.
        unsafe {
            let block = std::hint::black_box(System.alloc(ahead));
            if !block.is_null() {
                System.dealloc(block, ahead);
            }
        }
        PAGES.store(memory_size::<0>(), Relaxed);
    }
    taken
}

/// Only the npm package installs it, so a program that uses the crate keeps its own allocator.
#[cfg_attr(feature = "package", global_allocator)]
#[cfg_attr(not(feature = "package"), allow(dead_code))]
static ALLOCATOR: Counting = Counting;

struct Counting;

// None may be inlined. The standard allocator reads a header before each block, and where link-time optimisation
// brought that beside the block's allocation, its check of the size has failed on a sound block.
// SAFETY: every call goes to `System` with its arguments unchanged.
unsafe impl GlobalAlloc for Counting {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(unsafe { System.alloc(layout) }, layout.size(), 0)
    }

    #[inline(never)]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        note(unsafe { System.alloc_zeroed(layout) }, layout.size(), 0)
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        note(unsafe { System.realloc(block, layout, size) }, size, layout.size())
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        IN_USE.store(bytes_in_use() - layout.size(), Relaxed);
        unsafe { System.dealloc(block, layout) }
    }
}
