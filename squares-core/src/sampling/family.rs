//! What a distribution's file would otherwise repeat.

/// Gives a distribution `each`, its accessors, [`Distribution`](super::interface::Distribution) and
/// [`Family`](super::each::Family). It needs a `new`, and fields for its parameters and its `method`.
///
/// After the parameters comes the method that they make, then perhaps a second with the indexes of
/// the parameters that choose it, and last the test of `are_ordinary`.
macro_rules! family {
    (
        $type:ident $(<$float:ident>)? => $value:ty { $($name:ident: $field:ty, $doc:literal);* }
        first: $first:ty = $make_first:expr;
        $(second if $takes_second:expr, by $chosen_by:tt: $second:ty = $make_second:expr;)?
        ordinary if $are_ordinary:expr;
    ) => {
        impl $(<$float: $crate::sampling::float::Float>)? $type $(<$float>)? {
            /// [`new`](Self::new) with parameters for each value.
            ///
            /// # Errors
            ///
            /// As for `new`, with the index, or if the slices differ in length.
            pub fn each<'a>(
                $($name: impl Into<$crate::sampling::parameter::Parameter<'a, $field>>),*
            ) -> Result<$crate::sampling::each::Each<'a, Self>, $crate::sampling::error::ParameterError> {
                $crate::sampling::each::Each::new(($($name.into(),)*))
            }
        }

        $crate::sampling::interface::parameters!($type $(<$float>)? { $($name: $field, $doc);* });

        $crate::sampling::interface::distribution!(
            $([$float: $crate::sampling::float::Float])? $type $(<$float>)? => $value,
            by |self| self.method
        );

        impl $(<$float: $crate::sampling::float::Float>)? $crate::sampling::each::Parametric<$value>
            for $type $(<$float>)?
        {
        }

        impl $(<$float: $crate::sampling::float::Float>)? $crate::sampling::each::Family
            for $type $(<$float>)?
        {
            type Value = $value;
            type Row = ($($field,)*);
            const NAMES: &[&str] = &[$(stringify!($name)),*];
            type First = $first;

            #[inline(always)]
            fn from_row(
                ($($name,)*): Self::Row,
            ) -> Result<Self, $crate::sampling::error::ParameterError> {
                Self::new($($name),*)
            }

            #[inline(always)]
            fn first(($($name,)*): Self::Row) -> $first {
                $make_first
            }

            $crate::sampling::family::family!(
                @second ($($name,)*) $($takes_second, $chosen_by, $second, $make_second)?
            );

            #[inline]
            fn are_ordinary(($($name,)*): &$crate::sampling::each::Columns<'_, Self>) -> bool {
                $are_ordinary
            }
        }
    };
    (@second $row:tt) => {
        $crate::sampling::each::one_method!();
    };
    (@second ($($name:ident,)*) $takes_second:expr, $chosen_by:tt, $second:ty, $make_second:expr) => {
        type Second = $second;
        const CHOSEN_BY: &[usize] = &$chosen_by;

        #[inline(always)]
        #[allow(unused_variables)]
        fn second(($($name,)*): Self::Row) -> $second {
            $make_second
        }

        #[inline(always)]
        #[allow(unused_variables)]
        fn takes_second(($($name,)*): Self::Row) -> bool {
            $takes_second
        }
    };
}
pub(crate) use family;
