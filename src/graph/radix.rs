//! Sorting by 64-bit keys in linear time, with passes that stream through memory.

const DIGIT_BITS: u32 = 11;
const DIGITS: usize = 1 << DIGIT_BITS;

/// The indices of `keys`, by increasing key and then index.
pub(crate) fn order(keys: &[u64]) -> Vec<u32> {
    let mut order = Vec::with_capacity(keys.len());
    each_run(keys, &mut |run| order.extend(run.iter().map(|&item| item as u32)));
    order
}

/// Visits the indices, in increasing order, of each key that occurs more than once.
pub(crate) fn each_repeat(keys: &[u64], visit: &mut dyn FnMut(&[u32])) {
    let suspects = may_repeat(keys);
    let (keys, mut indices): (Vec<u64>, _) =
        (suspects.iter().map(|&index| keys[index as usize]).collect(), Vec::new());
    each_run(&keys, &mut |run| {
        if run.len() > 1 {
            indices.clear();
            indices.extend(run.iter().map(|&item| suspects[item as u32 as usize]));
            visit(&indices);
        }
    });
}

/// The indices of the keys that share a short hash with another. Its table is far smaller than what a sort moves.
fn may_repeat(keys: &[u64]) -> Vec<u32> {
    // For 64 hashes each, those that were met once and those that were met again.
    let mut table = vec![[0u64; 2]; keys.len() / 16 + 1];
    let size = table.len() as u64;
    let place = |key: u64| {
        let hash = (key ^ key >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        ((((hash >> 32) * size) >> 32) as usize, 1 << (hash >> 26 & 63))
    };
    for (word, bit) in keys.iter().map(|&key| place(key)) {
        let [once, again] = &mut table[word];
        *again |= *once & bit;
        *once |= bit;
    }
    let (mut suspects, mut count) = (vec![0; keys.len()], 0);
    for (index, (word, bit)) in (0..).zip(keys.iter().map(|&key| place(key))) {
        suspects[count] = index;
        count += usize::from(table[word][1] & bit != 0);
    }
    suspects.truncate(count);
    suspects
}

/// Visits each run of equal keys. An item has 32 bits of its key above its index.
fn each_run(keys: &[u64], visit: &mut dyn FnMut(&[u64])) {
    let varying = keys.iter().fold(0, |varying, key| varying | (key ^ keys[0])).max(1);
    let (lowest, end) = (varying.trailing_zeros(), varying.ilog2() + 1);
    let shift = lowest.max(end.saturating_sub(32));
    let mut items: Vec<u64> = (0..).zip(keys).map(|(index, key)| key >> shift << 32 | index).collect();
    sort_upper_halves(&mut items, end - shift);
    let agree = |a: &u64, b: &u64| a >> 32 == b >> 32;
    for run in items.chunk_by_mut(agree) {
        if run.len() == 1 || shift == lowest {
            visit(run);
        } else {
            // The bits that did not fit all lie in the lower half of the key.
            run.iter_mut().for_each(|item| *item = keys[*item as u32 as usize] << 32 | *item & 0xffff_ffff);
            run.sort_unstable();
            run.chunk_by(agree).for_each(&mut *visit);
        }
    }
}

/// Only the lowest `bits` of the upper halves differ, and the lower halves are in order already.
fn sort_upper_halves(items: &mut Vec<u64>, bits: u32) {
    if items.len() < DIGITS {
        return items.sort_unstable();
    }
    let mut sorted = vec![0; items.len()];
    for shift in (32..32 + bits).step_by(DIGIT_BITS as usize) {
        let digit = |item: u64| (item >> shift) as usize % DIGITS;
        let mut places = [0u32; DIGITS];
        items.iter().for_each(|&item| places[digit(item)] += 1);
        places.iter_mut().fold(0, |total, place| total + std::mem::replace(place, total));
        for &item in items.iter() {
            sorted[places[digit(item)] as usize] = item;
            places[digit(item)] += 1;
        }
        std::mem::swap(items, &mut sorted);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Random;

    #[test]
    fn it_agrees_with_a_stable_sort_wherever_the_keys_differ() {
        let mut random = Random::new(1);
        for mask in [0, 1, 0xfff << 20, 0x1_ffff_ffff, 1 << 63 | 1 << 31 | 7, u64::MAX << 50, u64::MAX] {
            for size in [0, 1, 50, 3 * DIGITS as u32] {
                let keys: Vec<u64> = (0..size).map(|_| random.bits() & mask | 0x55 << 40).collect();
                let mut expected: Vec<u32> = (0..size).collect();
                expected.sort_by_key(|&index| keys[index as usize]);
                assert_eq!(order(&keys), expected);

                let runs = expected.chunk_by(|&a, &b| keys[a as usize] == keys[b as usize]);
                let mut repeats = runs.filter(|run| run.len() > 1);
                each_repeat(&keys, &mut |run| assert_eq!(Some(run), repeats.next()));
                assert_eq!(repeats.next(), None);
            }
        }
    }
}
