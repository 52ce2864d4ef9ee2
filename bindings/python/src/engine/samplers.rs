//! From the table's rows to functions that fill memory.
//!
//! Types are erased at this boundary, so that all else is compiled once. Each `fill_each` compiles
//! its own kernels, and is slow to. So there are two for all the integer ranges, and a distribution
//! whose `f32` is its `f64` rounded has only the latter's.

use bytemuck::{Pod, cast_slice, cast_slice_mut};
use smallvec::{SmallVec, smallvec};
use squares_simd::{Backend, Distribution, Each, Key, Parameter, Parametric, Uniform};

use super::batch::Batch;
use super::counters::Span;
use super::element::Element;
use super::own_laws::OwnLaw;
use super::refusal::{Cause, Refusal};

/// The most parameters that a row may have.
pub const MOST_PARAMETERS: usize = 4;
/// No backend's kernels are quicker for so few values.
const FEW: usize = 10;

/// A parameter's numbers, in the type that Rust's constructor takes.
#[derive(Clone, Copy)]
pub enum Column<'a> {
    Shared(Shared),
    Listed(&'a [u8]),
}

/// One number for all values, in the first of these bytes.
#[derive(Clone, Copy, Default)]
pub struct Shared([u8; 8]);

impl Shared {
    #[inline(always)]
    pub fn of<T: Pod>(number: T) -> Self {
        let mut bytes = [0; 8];
        bytes[..size_of::<T>()].copy_from_slice(bytemuck::bytes_of(&number));
        Self(bytes)
    }

    #[inline(always)]
    fn get<T: Pod>(self) -> T {
        bytemuck::pod_read_unaligned(&self.0[..size_of::<T>()])
    }
}

impl<'a> Column<'a> {
    #[inline(always)]
    fn get<T: Pod>(self, index: usize) -> T {
        match self {
            Self::Shared(number) => number.get(),
            Self::Listed(bytes) => cast_slice(bytes)[index],
        }
    }

    fn parameter<T: Pod>(self) -> Parameter<'a, T>
    where
        Parameter<'a, T>: From<T> + From<&'a [T]>,
    {
        match self {
            Self::Shared(number) => number.get::<T>().into(),
            Self::Listed(bytes) => cast_slice::<_, T>(bytes).into(),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Parameters<'a> {
    Shared(&'a [Shared; MOST_PARAMETERS]),
    Each(&'a [Column<'a>; MOST_PARAMETERS]),
}

impl<'a> Parameters<'a> {
    #[inline(always)]
    fn columns(self) -> [Column<'a>; MOST_PARAMETERS] {
        match self {
            Self::Shared(numbers) => numbers.map(Column::Shared),
            Self::Each(columns) => *columns,
        }
    }
}

/// Consecutive elements of a result. With an empty `out`, the parameters are only checked.
pub struct Piece<'a> {
    pub parameters: Parameters<'a>,
    pub backend: Backend,
    pub key: Key,
    /// A run has a stride of 1, unless the parameters are shared.
    pub span: Span<'a>,
    pub out: &'a mut [u8],
}

pub type Sampler = fn(&mut Piece<'_>) -> Result<(), Box<Refusal>>;

impl<'a> Piece<'a> {
    /// One for a distribution that has been made already.
    pub fn plain(backend: Backend, key: Key, span: Span<'a>, out: &'a mut [u8]) -> Self {
        let parameters = Parameters::Shared(&[Shared([0; 8]); MOST_PARAMETERS]);
        Self { parameters, backend, key, span, out }
    }

    /// A few values are quicker without `dyn`.
    #[inline(always)]
    pub fn fill<T: Pod>(&mut self, distribution: &impl Distribution<T>) {
        match self.span {
            Span::Run { first, stride } if self.out.len() <= FEW * size_of::<T>() => {
                let mut counter = first;
                for bytes in self.out.chunks_exact_mut(size_of::<T>()) {
                    bytes.copy_from_slice(bytemuck::bytes_of(&distribution.at(self.key, counter)));
                    counter = counter.wrapping_add(stride);
                }
            }
            _ => self.fill_many(distribution),
        }
    }

    #[inline(never)]
    pub fn fill_many<T: Pod>(&mut self, distribution: &dyn Distribution<T>) {
        let Self { backend, key, .. } = *self;
        match (self.span, self.out.is_empty()) {
            (_, true) => {}
            (Span::Run { first, stride }, _) => {
                backend.fill_strided(distribution, key, first, stride, cast_slice_mut(self.out));
            }
            (Span::List(list), _) => {
                backend.fill_at(distribution, key, list, cast_slice_mut(self.out));
            }
        }
    }

    pub fn fill_each<T: Pod>(&mut self, each: &Each<'_, impl Parametric<T>>) {
        let Self { backend, key, .. } = *self;
        match (self.span, self.out.is_empty()) {
            (_, true) => {}
            (Span::Run { first, .. }, _) => {
                backend.fill_each(each, key, first, cast_slice_mut(self.out));
            }
            (Span::List(list), _) => {
                backend.fill_each_at(each, key, list, cast_slice_mut(self.out))
            }
        }
    }

    /// For a law that only Python has, whose parameters are all `f64`s.
    #[inline(always)]
    fn fill_own<Law: OwnLaw, const N: usize>(
        &mut self,
        new: impl Fn([f64; N]) -> Result<Law, &'static str>,
    ) -> Result<(), Box<Refusal>> {
        const HELD: usize = 256;
        let Self { parameters, backend, key, span, .. } = *self;
        let columns = parameters.columns();
        let law = |index: usize| {
            let law = new(std::array::from_fn(|place| columns[place].get(index)));
            law.map_err(|message| Cause::Value(message).at(index))
        };
        if self.out.is_empty() {
            let len = |column: &Column<'_>| match column {
                Column::Listed(bytes) => bytes.len() / size_of::<f64>(),
                Column::Shared(_) => 1,
            };
            return (0..columns.iter().map(len).fold(1, usize::max))
                .try_for_each(|i| law(i).map(drop));
        }
        let out: &mut [Law::Value] = cast_slice_mut(self.out);
        if out.len() <= FEW {
            for (index, slot) in out.iter_mut().enumerate() {
                *slot = law(index)?.at(key, span.counter(index));
            }
            return Ok(());
        }
        let (mut laws, mut counters) = (vec![law(0)?; out.len().min(HELD)], Vec::new());
        for (start, out) in (0..).step_by(HELD).zip(out.chunks_mut(HELD)) {
            let laws = &mut laws[..out.len()];
            if matches!(parameters, Parameters::Each(_)) {
                for (index, slot) in (start..).zip(&mut *laws) {
                    *slot = law(index)?;
                }
            }
            counters.clear();
            counters.extend((start..start + out.len()).map(|index| span.counter(index)));
            if Law::fill(laws, &Batch { backend, key, counters: &counters }, out).is_none() {
                for ((slot, law), &counter) in out.iter_mut().zip(laws).zip(&counters) {
                    *slot = law.at(key, counter);
                }
            }
        }
        Ok(())
    }

    /// Fills `f32`s, from `f32` parameters, with a sampler of `f64`s.
    pub fn fill_rounded(
        &mut self,
        double: &dyn Fn(&mut Piece<'_>) -> Result<(), Box<Refusal>>,
    ) -> Result<(), Box<Refusal>> {
        /// It is no less than a piece with parameters for each value.
        const HELD: usize = 2048;
        let narrow = self.parameters.columns();
        let wide = narrow.map(|column| match column {
            Column::Shared(_) => Vec::new(),
            Column::Listed(bytes) => {
                cast_slice::<_, f32>(bytes).iter().map(|&x| x.into()).collect()
            }
        });
        let shared = narrow.map(|column| Shared::of(f64::from(column.get::<f32>(0))));
        let columns = std::array::from_fn(|place| match narrow[place] {
            Column::Shared(_) => Column::Shared(shared[place]),
            Column::Listed(_) => Column::Listed(cast_slice::<f64, _>(&wide[place])),
        });
        let parameters = match self.parameters {
            Parameters::Shared(_) => Parameters::Shared(&shared),
            Parameters::Each(_) => Parameters::Each(&columns),
        };

        let Self { backend, key, span, .. } = *self;
        let (out, _) = self.out.as_chunks_mut();
        let mut held: SmallVec<[f64; 16]> = smallvec![0.0; out.len().min(HELD)];
        for start in (0..out.len().max(1)).step_by(HELD) {
            let held = &mut held[..HELD.min(out.len() - start)];
            let span = span.slice(start..start + held.len());
            double(&mut Piece { parameters, backend, key, span, out: cast_slice_mut(held) })?;
            for (slot, value) in out[start..].iter_mut().zip(held) {
                *slot = (*value as f32).to_ne_bytes();
            }
        }
        Ok(())
    }
}

/// A method's samplers, by the type of its values.
#[derive(Clone, Copy)]
pub enum Samplers {
    Floats {
        /// Without one, an `f32` is the `f64` rounded.
        single: Option<Sampler>,
        double: Sampler,
    },
    /// Of `u64`s that fit `i64`.
    Counts(Sampler),
    /// See [`integers`].
    Integers,
}

macro_rules! sampler {
    ($value:ty, () $family:ident ()) => {
        |piece| {
            piece.fill::<$value>(&squares_simd::$family);
            Ok(())
        }
    };
    ($value:ty, ($($name:ident: $type:ident),*) $family:ident ($new:ident)) => {
        |piece| piece.fill_own(|[$($name),*]| super::own_laws::$family::$new($($name),*))
    };
    ($value:ty, ($($name:ident: $type:ident $(= $default:literal)?),*)
        $family:ident ($new:ident, $each:ident)) => {
        |piece| {
            #[allow(dead_code, reason = "not every row has a parameter of the values' type")]
            type T = $value;
            match piece.parameters {
                Parameters::Shared(&[$($name,)* ..]) => {
                    piece.fill::<$value>(&squares_simd::$family::$new($($name.get::<$type>()),*)?);
                }
                Parameters::Each(&[$($name,)* ..]) => {
                    let each = squares_simd::$family::$each($($name.parameter::<$type>()),*)?;
                    piece.fill_each::<$value>(&each);
                }
            }
            Ok(())
        }
    };
}

/// These families have arithmetic or limits of their own for `f32`.
macro_rules! single {
    (Standard $sampler:expr) => {
        Some($sampler)
    };
    (Uniform $sampler:expr) => {
        Some($sampler)
    };
    (Normal $sampler:expr) => {
        Some($sampler)
    };
    (Exponential $sampler:expr) => {
        Some($sampler)
    };
    (LogNormal $sampler:expr) => {
        Some($sampler)
    };
    (TruncatedNormal $sampler:expr) => {
        Some($sampler)
    };
    (Gamma $sampler:expr) => {
        Some($sampler)
    };
    (Beta $sampler:expr) => {
        Some($sampler)
    };
    ($family:ident $sampler:expr) => {
        None
    };
}

/// A method's own constructors, if it has any, come first.
macro_rules! samplers {
    ([i8, $($rest:tt)*] $($ignored:tt)*) => {
        Samplers::Integers
    };
    ([u64] $parameters:tt $family:ident $constructors:tt $($rows:tt)?) => {
        Samplers::Counts(sampler!(u64, $parameters $family $constructors))
    };
    ([$(u32, u64,)? f32, f64] $parameters:tt $family:ident $constructors:tt $($rows:tt)?) => {
        Samplers::Floats {
            single: single!($family sampler!(f32, $parameters $family $constructors)),
            double: sampler!(f64, $parameters $family $constructors),
        }
    };
}

macro_rules! methods {
    ($types:tt $parameters:tt $family:ident $constructors:tt
        [$($(#[$doc:meta])* $name:ident $numpys:tt like $example:tt $(= $own:tt)?),*]) => {
        &[$(samplers!($types $parameters $family $($own)? $constructors)),*]
    };
}

macro_rules! rows {
    ($($(#[$doc:meta])* $name:ident $parameters:tt -> $types:tt
        = $family:ident $constructors:tt, numpy $methods:tt;)*) => {
        &[$(methods!($types $parameters $family $constructors $methods)),*]
    };
}

/// For each of `squares_table::ROWS` and `PYTHON_ROWS`, those of each of its methods.
pub const SAMPLERS: [&[&[Samplers]]; 2] =
    [squares_table::rows!(rows), squares_table::python_rows!(rows)];

pub fn permutation(piece: &mut Piece<'_>) -> Result<(), Box<Refusal>> {
    let Parameters::Shared([n, ..]) = piece.parameters else {
        return Err(Cause::Value("a permutation has one length").at(0));
    };
    piece.fill_many(&squares_simd::Permutation::new(n.get())?);
    Ok(())
}

/// The sampler of `integers`. Its columns hold the first and last values, as 64 bits each.
pub fn integers(element: Element) -> Sampler {
    macro_rules! of {
        ($type:ty, $each:expr) => {
            |piece| {
                let Parameters::Shared(&[low, high, ..]) = piece.parameters else {
                    return $each(piece);
                };
                let (low, high) = (low.get::<u64>() as $type, high.get::<u64>() as $type);
                if low == high && !piece.out.is_empty() {
                    cast_slice_mut(piece.out).fill(low);
                } else {
                    piece.fill(&Uniform::new_inclusive(low, high)?);
                }
                Ok(())
            }
        };
    }
    match element {
        Element::Bool | Element::U8 => of!(u8, narrowed::<1>),
        Element::U16 => of!(u16, narrowed::<2>),
        Element::U32 => of!(u32, narrowed::<4>),
        Element::I8 => of!(i8, narrowed::<1>),
        Element::I16 => of!(i16, narrowed::<2>),
        Element::I32 => of!(i32, narrowed::<4>),
        Element::I64 => of!(i64, SIGNED),
        _ => of!(u64, UNSIGNED),
    }
}

const SIGNED: Sampler = sampler!(i64, (low: T, high: T) Uniform(new_inclusive, each_inclusive));
const UNSIGNED: Sampler = sampler!(u64, (low: T, high: T) Uniform(new_inclusive, each_inclusive));

/// A range gives the same numbers in every type that holds it, so these are cut from `i64`s.
fn narrowed<const SIZE: usize>(piece: &mut Piece<'_>) -> Result<(), Box<Refusal>> {
    let (out, _) = piece.out.as_chunks_mut::<SIZE>();
    let mut wide = vec![0i64; out.len()];
    let Piece { parameters, backend, key, span, .. } = *piece;
    SIGNED(&mut Piece { parameters, backend, key, span, out: cast_slice_mut(&mut wide) })?;
    let low_bytes = if cfg!(target_endian = "little") { 0..SIZE } else { 8 - SIZE..8 };
    for (slot, value) in out.iter_mut().zip(wide) {
        slot.copy_from_slice(&value.to_ne_bytes()[low_bytes.clone()]);
    }
    Ok(())
}
