//! Counters chosen to send each lane down each path that a kernel leaves to the definition.

use squares_simd::{
    Bernoulli, Beta, Binomial, Distribution, Exponential, FisherF, Gamma, Geometric, Gumbel,
    Hypergeometric, InverseGaussian, Key, Laplace, NegativeBinomial, Normal, Pareto, Permutation,
    Poisson, StudentT, TruncatedNormal, Uniform, VonMises, Weibull, Zeta, squares32, squares64,
};

use crate::checks::{At, Check, Erased, Keys, Run, Value, check_every_distribution};

const KEY: Key = Key::from_seed(5);
const LANES: usize = 16;

fn word(counter: u64) -> u64 {
    squares64(counter, KEY.get())
}

/// The first counters that have a property.
fn find(count: usize, property: impl Fn(u64) -> bool) -> Vec<u64> {
    let found: Vec<_> = (0..1_000_000).filter(|&counter| property(counter)).take(count).collect();
    assert_eq!(found.len(), count);
    found
}

/// Puts each counter in each lane of each kind of fill, and then in all lanes at once, for long
/// enough that the kernel has to stop and start again.
fn force<T: Value>(distribution: &dyn Erased<T>, counters: &[u64]) {
    let distribution = &distribution;
    for &counter in counters {
        for lane in 0..LANES {
            Run::plain(KEY, counter.wrapping_sub(lane as u64), LANES).check(distribution);
            let mut listed: [u64; 2 * LANES] = std::array::from_fn(|index| index as u64);
            listed[LANES + lane] = counter;
            At(KEY, &listed, 0).check(distribution);
            let mut keys = listed.map(|index| Key::derive(1, index));
            keys[lane] = KEY;
            Keys(&keys, counter, 0).check(distribution);
        }
    }
    let all: Vec<_> = counters.iter().copied().cycle().take(40 * LANES + 5).collect();
    At(KEY, &all, 0).check(distribution);
}

#[test]
fn ziggurat_tails_and_wedges() {
    // No point of the top layer is surely under the curve, and about half of them are rejected.
    let wedges = find(10, |counter| squares32(counter, KEY.get()) >> 22 == 1023);
    macro_rules! at_width {
        ($($float:ty),*) => {$(
            let normal = Normal::<$float>::new(0.0, 1.0).unwrap();
            let rejected = wedges.iter().filter(|&&counter| normal.at(KEY, counter).abs() > 0.14);
            assert!((1..wedges.len()).contains(&rejected.count()));
            force(&normal, &wedges);
            force(&normal, &find(1, |counter| normal.at(KEY, counter) > 4.04));
            force(&normal, &find(1, |counter| normal.at(KEY, counter) < -4.04));

            let exponential = Exponential::<$float>::new(1.0).unwrap();
            force(&exponential, &wedges);
            force(&exponential, &find(2, |counter| exponential.at(KEY, counter) > 9.26));
        )*};
    }
    at_width!(f32, f64);
}

#[test]
fn the_same_under_each_map_of_a_variate() {
    let (normal, exponential) = (Normal::new(0.0f64, 1.0).unwrap(), Exponential::new(1.0).unwrap());
    let mut rare = find(4, |counter| word(counter) >> 54 == 1023);
    rare.extend(find(1, |counter| exponential.at(KEY, counter) > 9.26));
    rare.extend(find(1, |counter| normal.at(KEY, counter).abs() > 4.04));
    // In the tail, the first three overflow.
    force(&StudentT::new(0.01f64).unwrap(), &rare);
    force(&Weibull::new(0.003f64, 1.0).unwrap(), &rare);
    force(&Pareto::from_zero(0.01f64, 1.0).unwrap(), &rare);
    force(&Laplace::new(0.0f64, 1.0).unwrap(), &rare);
    force(&Gumbel::new(0.0f32, 1.0).unwrap(), &rare);
    force(&InverseGaussian::new(1.0f64, 3.0).unwrap(), &rare);
    force(&Geometric::new(1e-17).unwrap(), &rare);
}

#[test]
fn integers_whose_low_half_carries_into_the_value() {
    let span = (1u32 << 24) - 3;
    let scaled = |word: u64| (u128::from(word) * u128::from(span)) >> 64;
    let carries = find(3, |counter| scaled(word(counter)) != scaled(word(counter) >> 32 << 32));
    force(&Uniform::new(0, span).unwrap(), &carries);
    force(&Uniform::new(0, u64::from(span)).unwrap(), &carries);
}

#[test]
fn rejected_integers() {
    let span = (1u64 << 63) + 12_345;
    let rejected = find(3, |counter| word(counter).wrapping_mul(span) < span.wrapping_neg());
    force(&Uniform::new(0, span).unwrap(), &rejected);
    // Either side of where the rejected get vectors of their own.
    for span in [(15u64 << 60) + 1, 15 << 60] {
        let rejected = find(3, |counter| word(counter).wrapping_mul(span) < span.wrapping_neg());
        force(&Uniform::new(0, span).unwrap(), &rejected);
    }
}

#[test]
fn coins_that_tie_in_the_high_half() {
    for (nudge, expected) in [(-1 << 16, false), (1 << 16, true)] {
        let threshold = word(100).wrapping_add_signed(nudge);
        assert_eq!(threshold >> 32, word(100) >> 32);
        let coin = Bernoulli::new(threshold as f64 / 2f64.powi(64)).unwrap();
        assert_eq!(coin.at(KEY, 100), expected);
        force(&coin, &[100]);
    }
}

#[test]
fn the_extreme_words_in_every_lane() {
    // Every range that can reject rejects the all-zero word, and the all-one word is the one that
    // rounds up to the end of a float range.
    for raw in [0, u64::MAX] {
        for lane in 0..LANES {
            let mut keys: [Key; LANES] = std::array::from_fn(|index| Key::derive(2, index as u64));
            keys[lane] = Key::from_raw(raw);
            check_every_distribution(&Keys(&keys, 0, 0));
        }
    }
}

#[test]
fn long_runs_with_many_stops() {
    check_every_distribution(&Run::plain(KEY, u64::MAX - 3000, 6000));
}

#[test]
fn counts_in_the_tails_and_on_the_edges_of_cells() {
    let small = Poisson::new(9.9).unwrap();
    force(&small, &find(3, |counter| small.at(KEY, counter) >= 23));
    // These means put the end of the count 0 just on either side of one word.
    for nudge in [-1e-12, 1e-12] {
        let poisson = Poisson::new(-(word(100) as f64 / 2f64.powi(64) + nudge).ln()).unwrap();
        assert_eq!(poisson.at(KEY, 100), u64::from(nudge < 0.0));
        force(&poisson, &[100]);
    }
    // The polynomial never stands this far out.
    let large = Binomial::new(20, 0.5).unwrap();
    force(&large, &find(3, |counter| large.at(KEY, counter).abs_diff(10) >= 9));

    let small = Hypergeometric::new(99, 99_901, 10_000).unwrap();
    force(&small, &find(3, |counter| small.at(KEY, counter) >= 23));
    let large = Hypergeometric::new(20, 20, 20).unwrap();
    force(&large, &find(3, |counter| large.at(KEY, counter).abs_diff(10) >= 6));
    // With so large an `n`, the means are 9.9 and 10.1. The Poisson is in doubt this far out.
    for (p, far) in [(1.0 - 9.9e-9, 24), (1.0 - 10.1e-9, 27)] {
        let mixed = NegativeBinomial::new(1e9, p).unwrap();
        force(&mixed, &find(3, |counter| mixed.at(KEY, counter) >= far));
    }
}

#[test]
fn rejections_in_every_lane() {
    // At shape 1 the cube is negative below -2.45, and the two methods read the same normal.
    let normal = Normal::new(0.0f64, 1.0).unwrap();
    let rejected = find(4, |counter| normal.at(KEY, counter) < -2.5);
    force(&Gamma::new(1.0f64, 1.0).unwrap(), &rejected);
    force(&Gamma::new(1e-3f32, 1.0).unwrap(), &rejected);
    force(&Beta::new(1.0f64, 1.0).unwrap(), &rejected);
    force(&Beta::new(0.01f64, 0.5).unwrap(), &rejected);
    force(&TruncatedNormal::new(0.0f64, 1.0, -0.1, 1.5).unwrap(), &rejected);
    force(&FisherF::new(2.0f64, 9.0).unwrap(), &rejected);
    force(&FisherF::new(0.01f64, 1.0).unwrap(), &rejected);
    force(&NegativeBinomial::new(1.0, 0.1).unwrap(), &rejected);
    force(&NegativeBinomial::new(0.01, 0.001).unwrap(), &rejected);
    // At this concentration those normals are over half a turn.
    force(&VonMises::new(1.0f64, 0.4).unwrap(), &rejected);
    // The smallest words propose half a turn, which a flat one accepts 45% of the time.
    force(&VonMises::new(1.0f64, 0.399).unwrap(), &find(8, |counter| word(counter) >> 56 == 0));

    // At exponent 2, the count 2 starts at three fifths of the words. Its strip is their next 1%, and
    // the squeeze leaves 1.6% in doubt.
    for start in [0.602, 0.612] {
        let is_near = |counter| (word(counter) as f64 / 2f64.powi(64) - start).abs() < 0.001;
        force(&Zeta::new(2.0).unwrap(), &find(4, is_near));
    }

    let exponential = Exponential::new(1.0f64).unwrap();
    let rejected = find(4, |counter| exponential.at(KEY, counter) < 1e-4);
    force(&TruncatedNormal::new(0.0f64, 1.0, 1.0, 1.5).unwrap(), &rejected);
    force(&TruncatedNormal::new(0.0f64, 1.0, 1.0, 9.0).unwrap(), &rejected);
}

#[test]
fn shuffles_across_the_end_of_an_epoch_and_of_the_counters() {
    for n in [11, 16, 17, 129, 256, 257, 1000, (1 << 33) + 1, (1 << 63) - 1] {
        for first in [n - 10, u64::MAX - 200] {
            for stride in [1, 3, u64::MAX] {
                Run { stride, ..Run::plain(KEY, first, 400) }.check(&Permutation::new(n).unwrap());
            }
        }
    }
}

#[test]
fn every_short_shuffle_whole_in_parts_and_by_list() {
    for n in 1..=260 {
        let order = Permutation::new(n).unwrap();
        Run { cut: 3, ..Run::plain(KEY, 5 * n, n as usize + 20) }.check(&order);
        let one_epoch: Vec<u64> = (0..17).map(|index| 7 * n + word(index) % n).collect();
        At(KEY, &one_epoch, 0).check(&order);
        let ten_epochs: Vec<u64> = (0..70).map(|index| word(index) % (10 * n)).collect();
        At(KEY, &ten_epochs, 0).check(&order);
    }
}
