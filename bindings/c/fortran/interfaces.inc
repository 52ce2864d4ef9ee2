! `cargo xtask c --header` writes this file.

integer(c_int) function c_draw_u32(key, counters, out, len) &
    bind(c, name="squares_draw_u32")
  include "draw_arguments.inc"
end function
pure integer(c_int32_t) function c_one_u32(key, counter) &
    bind(c, name="squares_u32")
  import
  integer(c_int64_t), value :: key, counter
end function
integer(c_int) function c_draw_u64(key, counters, out, len) &
    bind(c, name="squares_draw_u64")
  include "draw_arguments.inc"
end function
pure integer(c_int64_t) function c_one_u64(key, counter) &
    bind(c, name="squares_u64")
  import
  integer(c_int64_t), value :: key, counter
end function
integer(c_int) function c_draw_f32(key, counters, out, len) &
    bind(c, name="squares_draw_f32")
  include "draw_arguments.inc"
end function
pure real(c_float) function c_one_f32(key, counter) &
    bind(c, name="squares_f32")
  import
  integer(c_int64_t), value :: key, counter
end function
integer(c_int) function c_draw_f64(key, counters, out, len) &
    bind(c, name="squares_draw_f64")
  include "draw_arguments.inc"
end function
pure real(c_double) function c_one_f64(key, counter) &
    bind(c, name="squares_f64")
  import
  integer(c_int64_t), value :: key, counter
end function
integer(c_int) function c_draw_open01_f32(key, counters, out, len) &
    bind(c, name="squares_draw_open01_f32")
  include "draw_arguments.inc"
end function
pure real(c_float) function c_one_open01_f32(key, counter) &
    bind(c, name="squares_open01_f32")
  import
  integer(c_int64_t), value :: key, counter
end function
integer(c_int) function c_draw_open01_f64(key, counters, out, len) &
    bind(c, name="squares_draw_open01_f64")
  include "draw_arguments.inc"
end function
pure real(c_double) function c_one_open01_f64(key, counter) &
    bind(c, name="squares_open01_f64")
  import
  integer(c_int64_t), value :: key, counter
end function
integer(c_int) function c_draw_uniform_f32(key, counters, low, low_len, high, high_len, out, len) &
    bind(c, name="squares_draw_uniform_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: low, high
  integer(c_size_t), value :: low_len, high_len
end function
pure real(c_float) function c_one_uniform_f32(key, counter, low, high) &
    bind(c, name="squares_uniform_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: low, high
end function
integer(c_int) function c_draw_uniform_f64(key, counters, low, low_len, high, high_len, out, len) &
    bind(c, name="squares_draw_uniform_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: low, high
  integer(c_size_t), value :: low_len, high_len
end function
pure real(c_double) function c_one_uniform_f64(key, counter, low, high) &
    bind(c, name="squares_uniform_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: low, high
end function
integer(c_int) function c_draw_uniform_i8(key, counters, low, low_len, high, high_len, out, len) &
    bind(c, name="squares_draw_uniform_i8")
  include "draw_arguments.inc"
  type(c_ptr), value :: low, high
  integer(c_size_t), value :: low_len, high_len
end function
integer(c_int) function c_draw_uniform_i16(key, counters, low, low_len, high, high_len, out, len) &
    bind(c, name="squares_draw_uniform_i16")
  include "draw_arguments.inc"
  type(c_ptr), value :: low, high
  integer(c_size_t), value :: low_len, high_len
end function
integer(c_int) function c_draw_uniform_i32(key, counters, low, low_len, high, high_len, out, len) &
    bind(c, name="squares_draw_uniform_i32")
  include "draw_arguments.inc"
  type(c_ptr), value :: low, high
  integer(c_size_t), value :: low_len, high_len
end function
integer(c_int) function c_draw_uniform_i64(key, counters, low, low_len, high, high_len, out, len) &
    bind(c, name="squares_draw_uniform_i64")
  include "draw_arguments.inc"
  type(c_ptr), value :: low, high
  integer(c_size_t), value :: low_len, high_len
end function
integer(c_int) function c_draw_bernoulli(key, counters, p, p_len, out, len) &
    bind(c, name="squares_draw_bernoulli")
  include "draw_arguments.inc"
  type(c_ptr), value :: p
  integer(c_size_t), value :: p_len
end function
pure integer(c_int) function c_one_bernoulli(key, counter, p) &
    bind(c, name="squares_bernoulli")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: p
end function
integer(c_int) function c_draw_normal_f32(key, counters, mean, mean_len, std_dev, std_dev_len, &
    out, len) &
    bind(c, name="squares_draw_normal_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean, std_dev
  integer(c_size_t), value :: mean_len, std_dev_len
end function
pure real(c_float) function c_one_normal_f32(key, counter, mean, std_dev) &
    bind(c, name="squares_normal_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: mean, std_dev
end function
integer(c_int) function c_draw_normal_f64(key, counters, mean, mean_len, std_dev, std_dev_len, &
    out, len) &
    bind(c, name="squares_draw_normal_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean, std_dev
  integer(c_size_t), value :: mean_len, std_dev_len
end function
pure real(c_double) function c_one_normal_f64(key, counter, mean, std_dev) &
    bind(c, name="squares_normal_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: mean, std_dev
end function
integer(c_int) function c_draw_exponential_f32(key, counters, rate, rate_len, out, len) &
    bind(c, name="squares_draw_exponential_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: rate
  integer(c_size_t), value :: rate_len
end function
pure real(c_float) function c_one_exponential_f32(key, counter, rate) &
    bind(c, name="squares_exponential_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: rate
end function
integer(c_int) function c_draw_exponential_f64(key, counters, rate, rate_len, out, len) &
    bind(c, name="squares_draw_exponential_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: rate
  integer(c_size_t), value :: rate_len
end function
pure real(c_double) function c_one_exponential_f64(key, counter, rate) &
    bind(c, name="squares_exponential_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: rate
end function
integer(c_int) function c_draw_lognormal_f32(key, counters, mu, mu_len, sigma, sigma_len, out, &
    len) &
    bind(c, name="squares_draw_lognormal_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: mu, sigma
  integer(c_size_t), value :: mu_len, sigma_len
end function
pure real(c_float) function c_one_lognormal_f32(key, counter, mu, sigma) &
    bind(c, name="squares_lognormal_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: mu, sigma
end function
integer(c_int) function c_draw_lognormal_f64(key, counters, mu, mu_len, sigma, sigma_len, out, &
    len) &
    bind(c, name="squares_draw_lognormal_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: mu, sigma
  integer(c_size_t), value :: mu_len, sigma_len
end function
pure real(c_double) function c_one_lognormal_f64(key, counter, mu, sigma) &
    bind(c, name="squares_lognormal_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: mu, sigma
end function
integer(c_int) function c_draw_truncated_normal_f32(key, counters, mean, mean_len, std_dev, &
    std_dev_len, low, low_len, high, high_len, out, len) &
    bind(c, name="squares_draw_truncated_normal_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean, std_dev, low, high
  integer(c_size_t), value :: mean_len, std_dev_len, low_len, high_len
end function
pure real(c_float) function c_one_truncated_normal_f32(key, counter, mean, std_dev, low, high) &
    bind(c, name="squares_truncated_normal_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: mean, std_dev, low, high
end function
integer(c_int) function c_draw_truncated_normal_f64(key, counters, mean, mean_len, std_dev, &
    std_dev_len, low, low_len, high, high_len, out, len) &
    bind(c, name="squares_draw_truncated_normal_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean, std_dev, low, high
  integer(c_size_t), value :: mean_len, std_dev_len, low_len, high_len
end function
pure real(c_double) function c_one_truncated_normal_f64(key, counter, mean, std_dev, low, high) &
    bind(c, name="squares_truncated_normal_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: mean, std_dev, low, high
end function
integer(c_int) function c_draw_gamma_f32(key, counters, shape, shape_len, scale, scale_len, out, &
    len) &
    bind(c, name="squares_draw_gamma_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: shape, scale
  integer(c_size_t), value :: shape_len, scale_len
end function
pure real(c_float) function c_one_gamma_f32(key, counter, shape, scale) &
    bind(c, name="squares_gamma_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: shape, scale
end function
integer(c_int) function c_draw_gamma_f64(key, counters, shape, shape_len, scale, scale_len, out, &
    len) &
    bind(c, name="squares_draw_gamma_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: shape, scale
  integer(c_size_t), value :: shape_len, scale_len
end function
pure real(c_double) function c_one_gamma_f64(key, counter, shape, scale) &
    bind(c, name="squares_gamma_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: shape, scale
end function
integer(c_int) function c_draw_beta_f32(key, counters, alpha, alpha_len, beta, beta_len, out, len) &
    bind(c, name="squares_draw_beta_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: alpha, beta
  integer(c_size_t), value :: alpha_len, beta_len
end function
pure real(c_float) function c_one_beta_f32(key, counter, alpha, beta) &
    bind(c, name="squares_beta_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: alpha, beta
end function
integer(c_int) function c_draw_beta_f64(key, counters, alpha, alpha_len, beta, beta_len, out, len) &
    bind(c, name="squares_draw_beta_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: alpha, beta
  integer(c_size_t), value :: alpha_len, beta_len
end function
pure real(c_double) function c_one_beta_f64(key, counter, alpha, beta) &
    bind(c, name="squares_beta_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: alpha, beta
end function
integer(c_int) function c_draw_student_t_f32(key, counters, df, df_len, out, len) &
    bind(c, name="squares_draw_student_t_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: df
  integer(c_size_t), value :: df_len
end function
pure real(c_float) function c_one_student_t_f32(key, counter, df) &
    bind(c, name="squares_student_t_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: df
end function
integer(c_int) function c_draw_student_t_f64(key, counters, df, df_len, out, len) &
    bind(c, name="squares_draw_student_t_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: df
  integer(c_size_t), value :: df_len
end function
pure real(c_double) function c_one_student_t_f64(key, counter, df) &
    bind(c, name="squares_student_t_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: df
end function
integer(c_int) function c_draw_cauchy_f32(key, counters, location, location_len, scale, scale_len, &
    out, len) &
    bind(c, name="squares_draw_cauchy_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: location, scale
  integer(c_size_t), value :: location_len, scale_len
end function
pure real(c_float) function c_one_cauchy_f32(key, counter, location, scale) &
    bind(c, name="squares_cauchy_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: location, scale
end function
integer(c_int) function c_draw_cauchy_f64(key, counters, location, location_len, scale, scale_len, &
    out, len) &
    bind(c, name="squares_draw_cauchy_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: location, scale
  integer(c_size_t), value :: location_len, scale_len
end function
pure real(c_double) function c_one_cauchy_f64(key, counter, location, scale) &
    bind(c, name="squares_cauchy_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: location, scale
end function
integer(c_int) function c_draw_laplace_f32(key, counters, location, location_len, scale, &
    scale_len, out, len) &
    bind(c, name="squares_draw_laplace_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: location, scale
  integer(c_size_t), value :: location_len, scale_len
end function
pure real(c_float) function c_one_laplace_f32(key, counter, location, scale) &
    bind(c, name="squares_laplace_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: location, scale
end function
integer(c_int) function c_draw_laplace_f64(key, counters, location, location_len, scale, &
    scale_len, out, len) &
    bind(c, name="squares_draw_laplace_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: location, scale
  integer(c_size_t), value :: location_len, scale_len
end function
pure real(c_double) function c_one_laplace_f64(key, counter, location, scale) &
    bind(c, name="squares_laplace_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: location, scale
end function
integer(c_int) function c_draw_logistic_f32(key, counters, location, location_len, scale, &
    scale_len, out, len) &
    bind(c, name="squares_draw_logistic_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: location, scale
  integer(c_size_t), value :: location_len, scale_len
end function
pure real(c_float) function c_one_logistic_f32(key, counter, location, scale) &
    bind(c, name="squares_logistic_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: location, scale
end function
integer(c_int) function c_draw_logistic_f64(key, counters, location, location_len, scale, &
    scale_len, out, len) &
    bind(c, name="squares_draw_logistic_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: location, scale
  integer(c_size_t), value :: location_len, scale_len
end function
pure real(c_double) function c_one_logistic_f64(key, counter, location, scale) &
    bind(c, name="squares_logistic_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: location, scale
end function
integer(c_int) function c_draw_gumbel_f32(key, counters, location, location_len, scale, scale_len, &
    out, len) &
    bind(c, name="squares_draw_gumbel_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: location, scale
  integer(c_size_t), value :: location_len, scale_len
end function
pure real(c_float) function c_one_gumbel_f32(key, counter, location, scale) &
    bind(c, name="squares_gumbel_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: location, scale
end function
integer(c_int) function c_draw_gumbel_f64(key, counters, location, location_len, scale, scale_len, &
    out, len) &
    bind(c, name="squares_draw_gumbel_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: location, scale
  integer(c_size_t), value :: location_len, scale_len
end function
pure real(c_double) function c_one_gumbel_f64(key, counter, location, scale) &
    bind(c, name="squares_gumbel_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: location, scale
end function
integer(c_int) function c_draw_weibull_f32(key, counters, shape, shape_len, scale, scale_len, out, &
    len) &
    bind(c, name="squares_draw_weibull_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: shape, scale
  integer(c_size_t), value :: shape_len, scale_len
end function
pure real(c_float) function c_one_weibull_f32(key, counter, shape, scale) &
    bind(c, name="squares_weibull_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: shape, scale
end function
integer(c_int) function c_draw_weibull_f64(key, counters, shape, shape_len, scale, scale_len, out, &
    len) &
    bind(c, name="squares_draw_weibull_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: shape, scale
  integer(c_size_t), value :: shape_len, scale_len
end function
pure real(c_double) function c_one_weibull_f64(key, counter, shape, scale) &
    bind(c, name="squares_weibull_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: shape, scale
end function
integer(c_int) function c_draw_pareto_f32(key, counters, shape, shape_len, scale, scale_len, out, &
    len) &
    bind(c, name="squares_draw_pareto_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: shape, scale
  integer(c_size_t), value :: shape_len, scale_len
end function
pure real(c_float) function c_one_pareto_f32(key, counter, shape, scale) &
    bind(c, name="squares_pareto_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: shape, scale
end function
integer(c_int) function c_draw_pareto_f64(key, counters, shape, shape_len, scale, scale_len, out, &
    len) &
    bind(c, name="squares_draw_pareto_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: shape, scale
  integer(c_size_t), value :: shape_len, scale_len
end function
pure real(c_double) function c_one_pareto_f64(key, counter, shape, scale) &
    bind(c, name="squares_pareto_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: shape, scale
end function
integer(c_int) function c_draw_triangular_f32(key, counters, low, low_len, mode, mode_len, high, &
    high_len, out, len) &
    bind(c, name="squares_draw_triangular_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: low, mode, high
  integer(c_size_t), value :: low_len, mode_len, high_len
end function
pure real(c_float) function c_one_triangular_f32(key, counter, low, mode, high) &
    bind(c, name="squares_triangular_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: low, mode, high
end function
integer(c_int) function c_draw_triangular_f64(key, counters, low, low_len, mode, mode_len, high, &
    high_len, out, len) &
    bind(c, name="squares_draw_triangular_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: low, mode, high
  integer(c_size_t), value :: low_len, mode_len, high_len
end function
pure real(c_double) function c_one_triangular_f64(key, counter, low, mode, high) &
    bind(c, name="squares_triangular_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: low, mode, high
end function
integer(c_int) function c_draw_von_mises_f32(key, counters, mean, mean_len, concentration, &
    concentration_len, out, len) &
    bind(c, name="squares_draw_von_mises_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean, concentration
  integer(c_size_t), value :: mean_len, concentration_len
end function
pure real(c_float) function c_one_von_mises_f32(key, counter, mean, concentration) &
    bind(c, name="squares_von_mises_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: mean, concentration
end function
integer(c_int) function c_draw_von_mises_f64(key, counters, mean, mean_len, concentration, &
    concentration_len, out, len) &
    bind(c, name="squares_draw_von_mises_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean, concentration
  integer(c_size_t), value :: mean_len, concentration_len
end function
pure real(c_double) function c_one_von_mises_f64(key, counter, mean, concentration) &
    bind(c, name="squares_von_mises_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: mean, concentration
end function
integer(c_int) function c_draw_inverse_gaussian_f32(key, counters, mean, mean_len, shape, &
    shape_len, out, len) &
    bind(c, name="squares_draw_inverse_gaussian_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean, shape
  integer(c_size_t), value :: mean_len, shape_len
end function
pure real(c_float) function c_one_inverse_gaussian_f32(key, counter, mean, shape) &
    bind(c, name="squares_inverse_gaussian_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: mean, shape
end function
integer(c_int) function c_draw_inverse_gaussian_f64(key, counters, mean, mean_len, shape, &
    shape_len, out, len) &
    bind(c, name="squares_draw_inverse_gaussian_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean, shape
  integer(c_size_t), value :: mean_len, shape_len
end function
pure real(c_double) function c_one_inverse_gaussian_f64(key, counter, mean, shape) &
    bind(c, name="squares_inverse_gaussian_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: mean, shape
end function
integer(c_int) function c_draw_fisher_f_f32(key, counters, numerator_df, numerator_df_len, &
    denominator_df, denominator_df_len, out, len) &
    bind(c, name="squares_draw_fisher_f_f32")
  include "draw_arguments.inc"
  type(c_ptr), value :: numerator_df, denominator_df
  integer(c_size_t), value :: numerator_df_len, denominator_df_len
end function
pure real(c_float) function c_one_fisher_f_f32(key, counter, numerator_df, denominator_df) &
    bind(c, name="squares_fisher_f_f32")
  import
  integer(c_int64_t), value :: key, counter
  real(c_float), value :: numerator_df, denominator_df
end function
integer(c_int) function c_draw_fisher_f_f64(key, counters, numerator_df, numerator_df_len, &
    denominator_df, denominator_df_len, out, len) &
    bind(c, name="squares_draw_fisher_f_f64")
  include "draw_arguments.inc"
  type(c_ptr), value :: numerator_df, denominator_df
  integer(c_size_t), value :: numerator_df_len, denominator_df_len
end function
pure real(c_double) function c_one_fisher_f_f64(key, counter, numerator_df, denominator_df) &
    bind(c, name="squares_fisher_f_f64")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: numerator_df, denominator_df
end function
integer(c_int) function c_draw_poisson(key, counters, mean, mean_len, out, len) &
    bind(c, name="squares_draw_poisson")
  include "draw_arguments.inc"
  type(c_ptr), value :: mean
  integer(c_size_t), value :: mean_len
end function
pure integer(c_int64_t) function c_one_poisson(key, counter, mean) &
    bind(c, name="squares_poisson")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: mean
end function
integer(c_int) function c_draw_binomial(key, counters, n, n_len, p, p_len, out, len) &
    bind(c, name="squares_draw_binomial")
  include "draw_arguments.inc"
  type(c_ptr), value :: n, p
  integer(c_size_t), value :: n_len, p_len
end function
pure integer(c_int64_t) function c_one_binomial(key, counter, n, p) &
    bind(c, name="squares_binomial")
  import
  integer(c_int64_t), value :: key, counter, n
  real(c_double), value :: p
end function
integer(c_int) function c_draw_geometric(key, counters, p, p_len, out, len) &
    bind(c, name="squares_draw_geometric")
  include "draw_arguments.inc"
  type(c_ptr), value :: p
  integer(c_size_t), value :: p_len
end function
pure integer(c_int64_t) function c_one_geometric(key, counter, p) &
    bind(c, name="squares_geometric")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: p
end function
integer(c_int) function c_draw_negative_binomial(key, counters, n, n_len, p, p_len, out, len) &
    bind(c, name="squares_draw_negative_binomial")
  include "draw_arguments.inc"
  type(c_ptr), value :: n, p
  integer(c_size_t), value :: n_len, p_len
end function
pure integer(c_int64_t) function c_one_negative_binomial(key, counter, n, p) &
    bind(c, name="squares_negative_binomial")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: n, p
end function
integer(c_int) function c_draw_hypergeometric(key, counters, good, good_len, bad, bad_len, draws, &
    draws_len, out, len) &
    bind(c, name="squares_draw_hypergeometric")
  include "draw_arguments.inc"
  type(c_ptr), value :: good, bad, draws
  integer(c_size_t), value :: good_len, bad_len, draws_len
end function
pure integer(c_int64_t) function c_one_hypergeometric(key, counter, good, bad, draws) &
    bind(c, name="squares_hypergeometric")
  import
  integer(c_int64_t), value :: key, counter, good, bad, draws
end function
integer(c_int) function c_draw_zeta(key, counters, exponent, exponent_len, out, len) &
    bind(c, name="squares_draw_zeta")
  include "draw_arguments.inc"
  type(c_ptr), value :: exponent
  integer(c_size_t), value :: exponent_len
end function
pure integer(c_int64_t) function c_one_zeta(key, counter, exponent) &
    bind(c, name="squares_zeta")
  import
  integer(c_int64_t), value :: key, counter
  real(c_double), value :: exponent
end function
integer(c_int) function c_draw_permutation(key, counters, n, out, len) &
    bind(c, name="squares_draw_permutation")
  include "draw_arguments.inc"
  integer(c_int64_t), value :: n
end function
pure integer(c_int64_t) function c_one_permutation(key, counter, n) &
    bind(c, name="squares_permutation")
  import
  integer(c_int64_t), value :: key, counter, n
end function
