//! Numbers made from shuffles, each of which is independent from one epoch to the next.

use squares_simd::{Distribution, Key, Permutation};
use squares_stats::BACKEND;

/// Shuffles up to this length are made whole.
const WHOLE: u64 = 1000;

/// A number that a uniform shuffle makes uniform.
pub struct Feature {
    pub name: &'static str,
    /// It is below this.
    pub count: u64,
    /// How many elements it reads.
    pub cost: u64,
    pub of: fn(Permutation, Key, u64) -> u64,
}

/// Whole shuffles would fit a histogram too well, so short ones are tested by these alone.
pub fn features(n: u64) -> Vec<Feature> {
    let pairs = n.saturating_mul(n - 1);
    let feature = |name: &'static str,
                   count: u64,
                   cost: u64,
                   of: fn(Permutation, Key, u64) -> u64| {
        Feature { name, count, cost, of }
    };
    let all = [
        (n <= 6).then(|| feature("the order", (1..=n).product(), n, rank)),
        (n <= WHOLE).then(|| feature("the parity", 2, n, parity)),
        (n <= WHOLE).then(|| feature("the first two elements", pairs, 2, first_two)),
        (n > 2).then(|| feature("the gap between neighbours", n - 1, 2, gap)),
    ];
    all.into_iter().flatten().collect()
}

fn whole(order: Permutation, key: Key, epoch: u64) -> Vec<u64> {
    BACKEND.generate(&order, key, epoch * order.n(), order.n() as usize)
}

/// The order's place among all orders.
fn rank(order: Permutation, key: Key, epoch: u64) -> u64 {
    let values = whole(order, key, epoch);
    (0..values.len()).fold(0, |rank, index| {
        let smaller = values[index..].iter().filter(|&&value| value < values[index]).count();
        rank * (values.len() - index) as u64 + smaller as u64
    })
}

fn parity(order: Permutation, key: Key, epoch: u64) -> u64 {
    let (mut values, mut swaps) = (whole(order, key, epoch), 0);
    for index in 0..values.len() {
        while values[index] != index as u64 {
            let home = values[index] as usize;
            values.swap(index, home);
            swaps += 1;
        }
    }
    swaps % 2
}

fn first_two(order: Permutation, key: Key, epoch: u64) -> u64 {
    let [first, second] = [0, 1].map(|index| order.at(key, epoch * order.n() + index));
    first * (order.n() - 1) + second - u64::from(second > first)
}

/// At a place that moves along, under a key for each sample: a long shuffle has few epochs.
fn gap(order: Permutation, key: Key, sample: u64) -> u64 {
    let (n, key) = (order.n(), Key::from_raw(key.get().wrapping_add(sample)));
    let [first, second] = [0, 1].map(|index| order.at(key, sample % (n - 1) + index));
    (second + n - first) % n - 1
}
