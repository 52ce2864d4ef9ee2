//! Fills a range of a result's elements.
//!
//! The range is cut into pieces whose counters are one run or one list. For each piece, the
//! parameters are *staged*: used where they lie if they are a slice of the right type, and otherwise
//! gathered and converted in a buffer that stays in the cache. So no array is ever expanded or cast
//! whole. The sampler then checks the piece's parameters, and fills it.

use std::ops::Range;

use bytemuck::{Pod, cast_slice, cast_slice_mut};
use smallvec::SmallVec;
use squares_simd::{Backend, Key};

use super::conventions::{Convention, inclusive_bounds};
use super::counters::{Counters, Span};
use super::element::Element;
use super::operand::Operand;
use super::refusal::Refusal;
use super::samplers::{Column, MOST_PARAMETERS, Parameters, Piece, Shared};

/// The most elements whose parameters or counters are in a buffer at once.
pub const STAGED: usize = 1024;

/// What a parameter is to Rust's constructor.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A float of the values' type.
    Float,
    Double,
    /// A `u64` that fits `i64`. Rust refuses the bits of a negative number.
    Count,
    /// An end of a range of integers.
    Bound,
}

pub struct Fill<'a> {
    pub sampler: &'a (dyn Fn(&mut Piece<'_>) -> Result<(), Box<Refusal>> + Sync),
    pub convention: Option<Convention>,
    pub roles: &'a [Role],
    /// They follow the result's layout.
    pub operands: &'a [Operand],
    /// Whether none of them is an array.
    pub is_shared: bool,
    /// Whether a range of integers has its upper end.
    pub endpoint: bool,
    pub element: Element,
    pub backend: Backend,
}

/// Parameters to use in place of those of some elements, whose parameters are all real.
#[derive(Clone, Copy)]
pub struct StandIn<'a> {
    /// One for each element of the range.
    pub marks: &'a [bool],
    pub parameters: [f64; MOST_PARAMETERS],
}

type Columns<'a> = [Column<'a>; MOST_PARAMETERS];

impl Fill<'_> {
    /// Without counters, it only checks the parameters.
    #[inline]
    pub fn run(
        &self,
        range: Range<usize>,
        counters: Option<&Counters<'_>>,
        out: &mut [u8],
    ) -> Result<(), Box<Refusal>> {
        if !self.is_shared {
            return self.run_each(range, counters, None, out);
        }
        let at_once = self.convention.filter(|convention| convention.is_always_needed);
        let mut result = self.run_shared(at_once, range.clone(), counters, out);
        if let (Err(_), None, Some(convention)) = (&result, at_once, self.convention) {
            let filled = if convention.gives_zeros { &mut [] } else { &mut *out };
            result = self.run_shared(Some(convention), range, counters, filled);
            if result.is_ok() && convention.gives_zeros {
                out.fill(0);
            }
        }
        result.map_err(|refusal| Box::new(Refusal { index: None, ..*refusal }))
    }

    fn run_shared(
        &self,
        convention: Option<Convention>,
        range: Range<usize>,
        counters: Option<&Counters<'_>>,
        mut out: &mut [u8],
    ) -> Result<(), Box<Refusal>> {
        let mut numbers = [Shared::default(); MOST_PARAMETERS];
        match (self.roles, self.operands, convention) {
            ([Role::Bound, _], [low, high], _) => {
                let (mut first, mut last) = ([0], [0]);
                let ends = [&[low.first()][..], &[high.first()]];
                inclusive_bounds(ends, self.endpoint, self.element, [&mut first, &mut last])?;
                (numbers[0], numbers[1]) = (Shared::of(first), Shared::of(last));
            }
            (_, [first, rest @ ..], Some(convention)) => {
                let mut reals = [[first.first()], [rest.first().map_or(0.0, Operand::first)]];
                let [a, b] = &mut reals;
                (convention.apply)([a, b], self.element)?;
                for ((number, &role), [real]) in numbers.iter_mut().zip(self.roles).zip(reals) {
                    *number = self.shared(role, &Operand::Real(real));
                }
            }
            _ => {
                for ((number, &role), operand) in
                    numbers.iter_mut().zip(self.roles).zip(self.operands)
                {
                    *number = self.shared(role, operand);
                }
            }
        }

        let (parameters, backend) = (Parameters::Shared(&numbers), self.backend);
        let (mut start, mut listed) = (range.start, Vec::new());
        while start < range.end {
            let (key, span, len) = next(counters, start, range.end - start, true, &mut listed);
            let out = out.split_off_mut(..len * self.element.size()).unwrap_or_default();
            (self.sampler)(&mut Piece { parameters, backend, key, span, out })?;
            start += len;
        }
        Ok(())
    }

    pub fn run_each(
        &self,
        range: Range<usize>,
        counters: Option<&Counters<'_>>,
        stand_in: Option<StandIn<'_>>,
        mut out: &mut [u8],
    ) -> Result<(), Box<Refusal>> {
        let (mut start, mut listed, mut buffer) = (range.start, Vec::new(), Vec::new());
        while start < range.end {
            let most = STAGED.min(range.end - start);
            let (key, span, len) = next(counters, start, most, false, &mut listed);
            let out = out.split_off_mut(..len * self.element.size()).unwrap_or_default();
            let stand_in =
                stand_in.map(|all| StandIn { marks: &all.marks[start - range.start..], ..all });
            let mut attempt = |convention| {
                let columns = self.stage(start..start + len, convention, stand_in, &mut buffer)?;
                let (parameters, backend) = (Parameters::Each(&columns), self.backend);
                (self.sampler)(&mut Piece { parameters, backend, key, span, out })
            };
            let at_once = self.convention.filter(|convention| convention.is_always_needed);
            let mut result = attempt(at_once);
            if result.is_err() && at_once.is_none() && self.convention.is_some() {
                result = attempt(self.convention);
            }
            if let Err(mut refusal) = result {
                refusal.index = refusal.index.map(|index| start + index);
                return Err(refusal);
            }
            start += len;
        }
        Ok(())
    }

    #[inline(always)]
    fn shared(&self, role: Role, operand: &Operand) -> Shared {
        match role {
            Role::Float if self.element == Element::F32 => {
                Shared::of(operand.first::<f64>() as f32)
            }
            Role::Float | Role::Double => Shared::of(operand.first::<f64>()),
            Role::Count | Role::Bound => Shared::of(operand.first::<i128>() as u64),
        }
    }

    /// The memory of an array that Rust's constructor can take as it is.
    fn in_place<'a>(
        &self,
        role: Role,
        operand: &'a Operand,
        rows: &Range<usize>,
    ) -> Option<&'a [u8]> {
        let array = operand.array()?;
        let is_of_its_type = match role {
            Role::Float => array.element() == self.element,
            Role::Double => array.element() == Element::F64,
            Role::Count => matches!(array.element(), Element::I64 | Element::U64),
            Role::Bound => false,
        };
        array.slice(rows.start, rows.len()).filter(|_| is_of_its_type)
    }

    /// A number that is converted takes two slots of `buffer`: a wide one, and one of Rust's type.
    fn stage<'a>(
        &'a self,
        rows: Range<usize>,
        convention: Option<Convention>,
        stand_in: Option<StandIn<'_>>,
        buffer: &'a mut Vec<i128>,
    ) -> Result<Columns<'a>, Box<Refusal>> {
        let mut columns = [Column::Shared(Shared::default()); MOST_PARAMETERS];
        let mut converted = SmallVec::<[usize; MOST_PARAMETERS]>::new();
        for (place, (&role, operand)) in self.roles.iter().zip(self.operands).enumerate() {
            // A rule may give each element its own value of any parameter.
            let has_rule = convention.is_some() || stand_in.is_some() || role == Role::Bound;
            match (operand, self.in_place(role, operand, &rows)) {
                (Operand::Array(_), Some(bytes)) if !has_rule => {
                    columns[place] = Column::Listed(bytes)
                }
                (Operand::Real(_) | Operand::Whole(_), _) if !has_rule => {
                    columns[place] = Column::Shared(self.shared(role, operand));
                }
                _ => converted.push(place),
            }
        }
        if converted.is_empty() {
            return Ok(columns);
        }
        let len = rows.len();
        buffer.resize(buffer.len().max(2 * len * converted.len()), 0);
        let mut all_slots = buffer.chunks_exact_mut(len);
        let mut slots = || all_slots.next().expect("the buffer is long enough");

        if let ([Role::Bound, _], [low, high]) = (self.roles, self.operands) {
            let (lows, highs) = (slots(), slots());
            low.load(rows.start, lows);
            high.load(rows.start, highs);
            let (firsts, lasts) = (as_numbers(slots()), as_numbers(slots()));
            inclusive_bounds([lows, highs], self.endpoint, self.element, [firsts, lasts])?;
            (columns[0], columns[1]) = (listed(firsts), listed(lasts));
            return Ok(columns);
        }
        let mut reals: [&mut [f64]; MOST_PARAMETERS] = Default::default();
        for place in converted {
            if self.roles[place] == Role::Count {
                let (wide, counts) = (slots(), as_numbers::<u64>(slots()));
                self.operands[place].load(rows.start, wide);
                counts.iter_mut().zip(wide).for_each(|(count, wide)| *count = *wide as u64);
                columns[place] = listed(counts);
            } else {
                reals[place] = as_numbers(slots());
                self.operands[place].load(rows.start, reals[place]);
                if let Some(StandIn { marks, parameters }) = stand_in {
                    for (real, &is_marked) in reals[place].iter_mut().zip(marks) {
                        *real = if is_marked { parameters[place] } else { *real };
                    }
                }
            }
        }
        if let (Some(convention), [first, second, ..]) = (convention, &mut reals) {
            (convention.apply)([first, second], self.element)?;
        }
        for ((column, reals), &role) in columns.iter_mut().zip(reals).zip(self.roles) {
            if !reals.is_empty() && role == Role::Float && self.element == Element::F32 {
                let singles = as_numbers::<f32>(slots());
                singles.iter_mut().zip(reals).for_each(|(single, real)| *single = *real as f32);
                *column = listed(singles);
            } else if !reals.is_empty() {
                *column = listed(reals);
            }
        }
        Ok(columns)
    }
}

/// The key and the counters of the piece that begins at `start`, and its length.
#[inline(always)]
pub fn next<'a>(
    counters: Option<&'a Counters<'_>>,
    start: usize,
    most: usize,
    takes_strides: bool,
    listed: &'a mut Vec<u64>,
) -> (Key, Span<'a>, usize) {
    let Some(counters) = counters else { return (Key::from_raw(0), Span::List(&[]), most) };
    let (span, len) = counters.span(start, [most, STAGED], takes_strides, listed);
    (counters.key, span, len)
}

/// As many numbers as there are slots.
fn as_numbers<T: Pod>(slots: &mut [i128]) -> &mut [T] {
    let len = slots.len();
    &mut cast_slice_mut(slots)[..len]
}

fn listed<T: Pod>(numbers: &[T]) -> Column<'_> {
    Column::Listed(cast_slice(numbers))
}
