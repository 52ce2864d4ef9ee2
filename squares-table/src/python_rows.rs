//! The laws that only Python has.

/// As [`rows!`](crate::rows), for laws without kernels. Their types are in
/// `bindings/python/src/engine/own_laws.rs`, and all their parameters are `f64`s there.
#[macro_export]
macro_rules! python_rows {
    ($callback:ident) => {
        $callback! {
            /// Noncentral chi-squared values, whose mean is `df` + `nonc`.
            noncentral_chisquare(df: T, nonc: T) -> [f32, f64] = NoncentralChiSquare(new),
            numpy [
                noncentral_chisquare(
                    df: "The degrees of freedom, which are positive.",
                    nonc: "The noncentrality, zero or positive."
                ) like (3.0, 2.0)
            ];

            /// Values of the noncentral F.
            noncentral_f(dfnum: T, dfden: T, nonc: T) -> [f32, f64] = NoncentralF(new),
            numpy [
                noncentral_f(
                    dfnum: "The numerator's degrees of freedom, which are positive.",
                    dfden: "The denominator's.",
                    nonc: "The numerator's noncentrality, zero or positive."
                ) like (3.0, 20.0, 2.0)
            ];

            /// Counts from 1, of which k has a probability in proportion to `p`^k / k.
            logseries(p: f64) -> [u64] = LogSeries(new),
            numpy [logseries(p: "At least 0, and below 1.") like (0.6)];
        }
    };
}
