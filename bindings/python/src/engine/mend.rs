//! Fills a range in which Rust has refused some parameters, with NumPy's values for those.
//!
//! A piece at a time, the odd elements are marked, and ordinary parameters stand in for theirs. The
//! kernels fill the piece, so the others get the values that they would have had. Then the marked
//! ones are written over, from the method's [`Edges`].

use std::ops::Range;

use squares_simd::Key;

use super::counters::Counters;
use super::edges::{Address, Edges, Reals};
use super::element::Element;
use super::fill::{Fill, Role, STAGED, StandIn};
use super::operand::Operand;
use super::refusal::Refusal;
use super::samplers::MOST_PARAMETERS;
use super::walk::Walk;

pub struct Mend<'a> {
    pub fill: &'a Fill<'a>,
    pub edges: Edges,
    pub ordinary: Reals,
}

impl Mend<'_> {
    /// As [`Fill::run`].
    #[inline(never)]
    pub fn run(
        &self,
        range: Range<usize>,
        counters: Option<&Counters<'_>>,
        mut out: &mut [u8],
    ) -> Result<(), Box<Refusal>> {
        let (size, key) = (self.fill.element.size(), counters.map_or(Key::from_raw(0), |c| c.key));
        if self.fill.is_shared {
            let filled = self.run_shared(range, counters, out);
            return filled.map_err(|refusal| Box::new(Refusal { index: None, ..*refusal }));
        }
        let most = STAGED.min(range.len());
        let (mut columns, mut marks) = (vec![0.0; MOST_PARAMETERS * most], vec![false; most]);
        let mut listed = vec![0; most];
        for start in range.clone().step_by(STAGED) {
            let len = STAGED.min(range.end - start);
            let (marks, listed) = (&mut marks[..len], &mut listed[..len]);
            let out = out.split_off_mut(..len * size).unwrap_or_default();
            marks.fill(false);
            for (place, column) in columns.chunks_mut(most).enumerate().take(self.fill.roles.len())
            {
                self.load(place, start, &mut column[..len]);
                marks.iter_mut().zip(&*column).for_each(|(mark, each)| *mark |= !each.is_finite());
            }
            let row = |index: usize| std::array::from_fn(|place| columns[place * most + index]);
            let mut others = |marks: &[bool]| {
                let stand_in = StandIn { marks, parameters: self.ordinary };
                self.fill.run_each(start..start + len, counters, Some(stand_in), out)
            };
            if marks.contains(&false) && others(marks).is_err() {
                for (index, mark) in marks.iter_mut().enumerate() {
                    *mark = *mark || self.by_rust(row(index), None, &mut []).is_err();
                }
                others(marks)?;
            }

            if let Some(counters) = counters {
                counters.list(start, listed);
            }
            for index in (0..len).filter(|&index| marks[index]) {
                let slot = out.get_mut(index * size..(index + 1) * size).unwrap_or_default();
                let (parameters, counter) = (row(index), listed[index]);
                let written = match self.edges.value(parameters, &Address::new(key, counter)) {
                    Ok(Some(bits)) => {
                        self.write(bits, slot);
                        continue;
                    }
                    Ok(None) => self.by_rust(parameters, Some((key, counter)), slot),
                    Err(cause) => Err(cause.at(0)),
                };
                written.map_err(|refusal| refusal.cause.at(start + index))?;
            }
        }
        Ok(())
    }

    fn run_shared(
        &self,
        range: Range<usize>,
        counters: Option<&Counters<'_>>,
        out: &mut [u8],
    ) -> Result<(), Box<Refusal>> {
        let mut parameters = [0.0; MOST_PARAMETERS];
        for (place, parameter) in parameters.iter_mut().enumerate().take(self.fill.roles.len()) {
            self.load(place, 0, std::slice::from_mut(parameter));
        }
        let any = Address::new(Key::from_raw(0), 0);
        let Some(bits) = self.edges.value(parameters, &any).map_err(|cause| cause.at(0))? else {
            return self.fill.run(range, counters, out);
        };
        let Some(counters) = counters.filter(|_| any.was_read()) else {
            self.write(bits, out);
            return Ok(());
        };
        let (size, mut listed) = (self.fill.element.size(), vec![0; STAGED.min(range.len())]);
        for (start, out) in range.step_by(STAGED).zip(out.chunks_mut(STAGED * size)) {
            counters.list(start, &mut listed[..out.len() / size]);
            for (slot, &counter) in out.chunks_exact_mut(size).zip(&listed) {
                let value = self.edges.value(parameters, &Address::new(counters.key, counter));
                self.write(value.ok().flatten().unwrap_or(bits), slot);
            }
        }
        Ok(())
    }

    /// A parameter's numbers, rounded as Rust gets them.
    fn load(&self, place: usize, start: usize, column: &mut [f64]) {
        self.fill.operands[place].load(start, column);
        if self.fill.element == Element::F32 && self.fill.roles[place] == Role::Float {
            column.iter_mut().for_each(|number| *number = (*number as f32).into());
        }
    }

    #[inline(never)]
    fn by_rust(
        &self,
        parameters: Reals,
        address: Option<(Key, u64)>,
        out: &mut [u8],
    ) -> Result<(), Box<Refusal>> {
        let operands = &parameters.map(Operand::Real)[..self.fill.roles.len()];
        let counters =
            address.map(|(key, first)| Counters { key, first, grid: Walk::flat(1), ids: None });
        Fill { operands, is_shared: true, ..*self.fill }.run(0..1, counters.as_ref(), out)
    }

    /// Gives one value to all of `out`.
    #[inline]
    fn write(&self, bits: u64, out: &mut [u8]) {
        if self.fill.element == Element::F32 {
            out.as_chunks_mut().0.fill((f64::from_bits(bits) as f32).to_ne_bytes());
        } else {
            out.as_chunks_mut().0.fill(bits.to_ne_bytes());
        }
    }
}
