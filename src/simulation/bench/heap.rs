//! Asks the C library how much of the heap is in use, which counts what any FMU allocates.

/// In bytes, where the C library tells.
pub fn in_use() -> Option<usize> {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // SAFETY: it takes no arguments, and only reads the allocator's counters.
        let heap = unsafe { libc::mallinfo() };
        Some(heap.uordblks.cast_unsigned() as usize + heap.hblkhd.cast_unsigned() as usize)
    }
    #[cfg(not(all(target_os = "linux", target_env = "gnu")))]
    None
}
