//! Events as few bytes, for keeping millions of them. The bytes never leave memory, so they are no format.

use super::{Candidate, Charge, Draw, Errors, Group, Label, Link, Segment, Sent, Share, Vote};
use crate::graph::Cut;

pub(crate) trait Pack {
    fn pack(&self, bytes: &mut Vec<u8>);
    /// Takes from the front of `bytes` what `pack` wrote.
    fn unpack(bytes: &mut &[u8]) -> Self;
}

fn take<'a>(bytes: &mut &'a [u8], count: usize) -> &'a [u8] {
    bytes.split_off(..count).expect("only what was packed is unpacked")
}

/// Seven bits a byte, lowest first. The eighth says that more follow.
impl Pack for u64 {
    fn pack(&self, bytes: &mut Vec<u8>) {
        let mut rest = *self;
        while rest >= 0x80 {
            bytes.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        bytes.push(rest as u8);
    }

    #[inline(always)]
    fn unpack(bytes: &mut &[u8]) -> Self {
        // A search through a run reads millions of these, so up to four bytes are read at once, without a branch on their number.
        let word = bytes.first_chunk().map_or(u32::MAX, |&four| u32::from_le_bytes(four));
        let lasts = !word & 0x8080_8080;
        if lasts == 0 {
            return unpack_bytewise(bytes);
        }
        *bytes = &bytes[lasts.trailing_zeros() as usize / 8 + 1..];
        let own = word & (lasts ^ (lasts - 1));
        let pairs = own & 0x007f_007f | (own & 0x7f00_7f00) >> 1;
        (pairs & 0x3fff | pairs >> 16 << 14).into()
    }
}

#[inline(never)]
fn unpack_bytewise(bytes: &mut &[u8]) -> u64 {
    let length = bytes.iter().take_while(|&&byte| byte >= 0x80).count() + 1;
    take(bytes, length).iter().rfold(0, |number, &byte| number << 7 | u64::from(byte & 0x7f))
}

macro_rules! pack_as_number {
    ($($type:ty: $to:expr, $from:expr;)*) => {$(
        impl Pack for $type {
            fn pack(&self, bytes: &mut Vec<u8>) {
                u64::pack(&$to(*self), bytes);
            }

            #[inline]
            fn unpack(bytes: &mut &[u8]) -> Self {
                $from(u64::unpack(bytes))
            }
        }
    )*};
}

pack_as_number! {
    u8: u64::from, |number| number as u8;
    u32: u64::from, |number| number as u32;
    usize: |number| number as u64, |number| number as usize;
    bool: u64::from, |number| number != 0;
    // A round number ends in zeros, which this way round are not written.
    f64: |number: f64| number.to_bits().swap_bytes(), |number: u64| f64::from_bits(number.swap_bytes());
}

impl Pack for String {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.len().pack(bytes);
        bytes.extend_from_slice(self.as_bytes());
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        let length = usize::unpack(bytes);
        Self::from_utf8_lossy(take(bytes, length)).into_owned()
    }
}

impl<T: Pack> Pack for Vec<T> {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.len().pack(bytes);
        self.iter().for_each(|item| item.pack(bytes));
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        (0..usize::unpack(bytes)).map(|_| T::unpack(bytes)).collect()
    }
}

impl<T: Pack> Pack for [T; 2] {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.iter().for_each(|item| item.pack(bytes));
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        [T::unpack(bytes), T::unpack(bytes)]
    }
}

impl<T: Pack> Pack for Option<T> {
    fn pack(&self, bytes: &mut Vec<u8>) {
        self.is_some().pack(bytes);
        self.iter().for_each(|item| item.pack(bytes));
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        bool::unpack(bytes).then(|| T::unpack(bytes))
    }
}

impl<T: Pack> Pack for Box<T> {
    fn pack(&self, bytes: &mut Vec<u8>) {
        T::pack(self, bytes);
    }

    fn unpack(bytes: &mut &[u8]) -> Self {
        Self::new(T::unpack(bytes))
    }
}

macro_rules! pack_by_fields {
    ($($record:ident { $($field:ident),* })*) => {$(
        impl Pack for $record {
            fn pack(&self, bytes: &mut Vec<u8>) {
                $(self.$field.pack(bytes);)*
            }

            fn unpack(bytes: &mut &[u8]) -> Self {
                Self { $($field: Pack::unpack(bytes)),* }
            }
        }
    )*};
}

pack_by_fields! {
    Candidate { edge, uncovered }
    Charge { edge, cost }
    Cut { side, edges }
    Draw { candidate, number }
    Errors { edges, spectral, quadratic, resistance, degree, is_exact, covers_all_pairs }
    Group { vertices, tree }
    Label { edge, label }
    Link { ends, weight }
    Segment { root, descendant, highway, edges }
    Sent { edge, from, to, bits, signal, text, label, look }
    Share { edge, share }
    Vote { tree_edge, candidate }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_of_every_length_come_back_wherever_they_stand() {
        let numbers: Vec<u64> = (0..64).flat_map(|bit| [1 << bit, (1 << bit) - 1, u64::MAX >> bit]).collect();
        for count in 0..=numbers.len() {
            let mut bytes = Vec::new();
            numbers[..count].to_vec().pack(&mut bytes);
            let rest = &mut &bytes[..];
            assert_eq!((Vec::<u64>::unpack(rest), rest.len()), (numbers[..count].to_vec(), 0));
        }
    }
}
