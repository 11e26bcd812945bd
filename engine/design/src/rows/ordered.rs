//! Work on all cores, with the results in the order of the input.

use std::sync::Mutex;
use std::sync::mpsc::{Receiver, sync_channel};
use std::thread;

/// The results that may wait for each thread, which bounds the memory.
const DEPTH: usize = 3;
const STACK_BYTES: usize = 16 << 20;

/// Hands each item from `next` to `work` on some thread, and its result to `sink` on this one. The first error ends it.
pub fn in_order<T, U: Send, E: Send>(
    mut next: impl FnMut() -> Result<Option<T>, E> + Send,
    work: impl Fn(T) -> U + Sync,
    mut sink: impl FnMut(U) -> Result<(), E>,
) -> Result<(), E> {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    // Each item takes a place in the queue, and its result comes to that place. No place is taken after the end.
    let (places, queue) = sync_channel::<Receiver<Result<U, E>>>(DEPTH * cores);
    let source = Mutex::new(Some((&mut next, places)));
    // The thread that reads an item works on it, while it is still in the core's cache.
    let take = || {
        let mut source = source.lock().ok()?;
        let (next, places) = source.take()?;
        let (item, (done, place)) = (next().transpose()?, sync_channel(1));
        places.send(place).ok()?;
        *source = item.is_ok().then_some((next, places));
        Some((item, done))
    };
    let run = || std::iter::from_fn(take).for_each(|(item, done)| drop(done.send(item.map(&work))));
    let threaded = thread::scope(|threads| {
        let start = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(threads, run).ok();
        // A result fails to come only if its thread panics, and the scope passes that on.
        let results = queue.into_iter().map_while(|place| place.recv().ok());
        ((0..cores).map_while(start).count() > 0).then(|| { results }.try_for_each(|result| sink(result?)))
    });
    drop(source);
    threaded.unwrap_or_else(|| std::iter::from_fn(|| next().transpose()).try_for_each(|item| sink(work(item?))))
}
