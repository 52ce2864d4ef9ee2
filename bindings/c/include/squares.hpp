// Squares for C++17, over squares.h, which describes the keys, fills and distributions.
//
//     auto key = squares::key::from_seed(42);
//     std::vector<double> x(1000);
//     squares::fill_normal(key.named("noise"), 0, 0.0, 1.0, x);
//     if (x[7] != squares::normal(key.named("noise"), 7, 0.0, 1.0)) return 1;
//
// FILLS take a key, counters, the parameters and a range, whose elements choose the type. The
// counters are a first counter, squares::strided(first, stride) or a range of them. Each parameter
// is a number for all values, or a range with one for each. A range that is not contiguous is
// copied. A refused call throws squares::error, and writes nothing.
//
// FUNCTIONS OF ONE VALUE take a key, a counter and numbers, and never throw. For a bad parameter a
// float is NaN, and an integer has all its bits set.

#ifndef SQUARES_HPP
#define SQUARES_HPP

// Microsoft's compiler leaves __cplusplus at 199711 unless it is asked not to.
#if __cplusplus < 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#error "squares.hpp needs C++17 or later, such as -std=c++17. squares.h works with older standards."
#else

#include <squares.h>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>

#include "squares_ranges.hpp"

namespace squares {

// what() names the argument and the cause.
class error : public std::invalid_argument {
 public:
  error(squares_status status, const char *reason) : invalid_argument(reason), status_(status) {}
  squares_status status() const noexcept { return status_; }

 private:
  squares_status status_;
};

namespace detail {

inline void check(squares_status status) {
  if (status != SQUARES_OK) throw error(status, squares_last_error());
}

inline const char *c_text(const std::string &text) {
  if (text.find('\0') == std::string::npos) return text.c_str();
  throw error(SQUARES_BAD_PARAMETER, "a text must not hold a zero byte");
}

[[noreturn]] inline void refuse(const char *name, const char *reason) {
  throw error(SQUARES_BAD_PARAMETER, ("`" + std::string(name) + "` " + reason).c_str());
}

constexpr const char *unreachable = "is not contiguous, and gives no way to its elements";

// Whether an integer type holds this number exactly.
template <class T, class Number>
constexpr bool holds(Number number) noexcept {
  using limits = std::numeric_limits<T>;
  if constexpr (std::is_enum_v<Number>) {
    return holds<T>(static_cast<std::underlying_type_t<Number>>(number));
  } else if constexpr (std::is_floating_point_v<Number>) {
    // Both bounds are exact in any float, which the largest integer is not.
    const Number low = Number((limits::min)()), past = Number((limits::max)() / 2 + 1) * 2;
    return number >= low && number < past && !(Number(T(number)) < number) &&
           !(Number(T(number)) > number);
  } else if constexpr (std::is_integral_v<Number>) {
    return Number(T(number)) == number && (T(number) > T()) == (number > Number());
  } else {
    return true;
  }
}

template <class Number, class T>
using if_number = std::enable_if_t<std::is_convertible_v<const Number &, T>, bool>;

// An argument of the type T, and whether the caller's number survived becoming one.
template <class T>
struct number {
  constexpr number(T given = T()) noexcept : value(given) {}
  template <class Number, if_number<Number, T> = true>
  constexpr number(const Number &given) {
    if constexpr (std::is_integral_v<T> && std::is_scalar_v<Number>) fits = holds<T>(given);
    if (fits) value = static_cast<T>(given);
  }

  T checked(const char *name) const {
    if (fits) return value;
    using limits = std::numeric_limits<T>;
    const auto ends = std::to_string((limits::min)()) + " to " + std::to_string((limits::max)());
    refuse(name, ("must be a whole number from " + ends).c_str());
  }

  T value{};
  bool fits = true;
};

// Calls the first function that takes these arguments.
template <class... Arguments, class Function, class... Others>
void call(const std::tuple<Arguments...> &arguments, Function function, Others... others) {
  if constexpr (std::is_invocable_v<Function, Arguments...>) {
    check(std::apply(function, arguments));
  } else if constexpr (sizeof...(Others) > 0) {
    call(arguments, others...);
  } else {
    static_assert(sizeof(Function) == 0, "this fill cannot write to a range of this type");
  }
}

// The first function that returns a T.
template <class T, class Result, class... Arguments, class... Others>
constexpr auto returning(Result (*function)(Arguments...), [[maybe_unused]] Others... others) {
  if constexpr (std::is_same_v<Result, c_type<T>>) {
    return function;
  } else {
    static_assert(sizeof...(Others) > 0, "no values of this type; for a float, write 1.0 and not 1");
    return returning<T>(others...);
  }
}

template <class T>
constexpr T refused = std::is_floating_point_v<T> ? std::numeric_limits<T>::quiet_NaN() : T(-1);

}  // namespace detail

// Names a stream. No number converts to one by itself, because a seed is not a key.
class key {
 public:
  static key from_seed(std::uint64_t seed) noexcept { return key(squares_key_from_seed(seed)); }
  static key derive(std::uint64_t seed, std::uint64_t index) noexcept {
    return key(squares_key_derive(seed, index));
  }
  // These two refuse a weak key, and from_raw does not.
  static key checked(std::uint64_t number) {
    detail::check(squares_key_check(number));
    return key(number);
  }
  static key parse(const std::string &text) {
    key parsed(0);
    detail::check(squares_key_parse(detail::c_text(text), &parsed.number_));
    return parsed;
  }
  static constexpr key from_raw(std::uint64_t number) noexcept { return key(number); }

  key child(std::uint64_t index) const noexcept { return key(squares_key_child(number_, index)); }
  key named(const std::string &name) const {
    key child(0);
    detail::check(squares_key_named(number_, detail::c_text(name), &child.number_));
    return child;
  }
  constexpr std::uint64_t get() const noexcept { return number_; }

  friend constexpr bool operator==(key a, key b) noexcept { return a.number_ == b.number_; }
  friend constexpr bool operator!=(key a, key b) noexcept { return !(a == b); }

 private:
  explicit constexpr key(std::uint64_t number) noexcept : number_(number) {}
  std::uint64_t number_;
};

// A uniform random bit generator, for <random> and std::shuffle. Each word takes one counter. The
// standard's distributions differ between libraries, so only the fills promise their values.
class generator {
 public:
  using result_type = std::uint64_t;

  explicit constexpr generator(squares::key stream, std::uint64_t first = 0) noexcept
      : key_(stream), counter_(first) {}

  // The parentheses keep the macros of <windows.h> away.
  static constexpr result_type(min)() noexcept { return 0; }
  static constexpr result_type(max)() noexcept { return UINT64_MAX; }
  result_type operator()() noexcept { return squares64(counter_++, key_.get()); }
  // In constant time.
  constexpr void discard(unsigned long long words) noexcept { counter_ += words; }

  constexpr squares::key key() const noexcept { return key_; }
  constexpr std::uint64_t counter() const noexcept { return counter_; }

  friend constexpr bool operator==(const generator &a, const generator &b) noexcept {
    return a.key_ == b.key_ && a.counter_ == b.counter_;
  }
  friend constexpr bool operator!=(const generator &a, const generator &b) noexcept {
    return !(a == b);
  }

 private:
  squares::key key_;
  std::uint64_t counter_;
};

// An argument of a fill. It borrows a range, so do not keep it.
struct counters : squares_counters {
  // A negative integer wraps, as counters do.
  counters(std::uint64_t from) noexcept : squares_counters(squares_from(from)) {}
  template <class Float, std::enable_if_t<std::is_floating_point_v<Float>, bool> = true>
  counters(Float from) : counters(detail::number<std::uint64_t>(from).checked("counter")) {}
  counters(squares_counters any) noexcept : squares_counters(any) {}
  template <class Range, class = detail::if_range_of<const Range, std::uint64_t>>
  counters(const Range &range) : squares_counters(), list_(range) {
    if (!list_.is_reached) detail::refuse("counters", detail::unreachable);
    static_cast<squares_counters &>(*this) = squares_at(list_.values, list_.len);
  }

 private:
  detail::input<std::uint64_t> list_;
};

inline counters strided(std::uint64_t first, std::uint64_t stride) noexcept {
  return squares_strided(first, stride);
}

// An argument of a fill. It borrows a range, so do not keep it.
template <class T>
class parameter {
 public:
  parameter(T shared) noexcept : shared_(shared) {}
  template <class Number,
            std::enable_if_t<std::is_scalar_v<Number>, detail::if_number<Number, T>> = true>
  parameter(Number shared) noexcept : shared_(shared) {}
  template <class Range, class = detail::if_range_of<const Range, T>>
  parameter(const Range &range) : each_(range), is_shared_(false) {}

  std::tuple<const T *, std::size_t> arguments(const char *name = "parameter") const {
    if (!each_.is_reached) detail::refuse(name, detail::unreachable);
    if (!is_shared_) return {each_.values, each_.len};
    shared_.checked(name);
    return {&shared_.value, 1};
  }

 private:
  detail::number<T> shared_;
  detail::input<T> each_;
  bool is_shared_ = true;
};

namespace detail {

template <class Range>
using like = const parameter<c_type<element<Range>>> &;

template <class T, class Range, class Parameters, class... Functions>
void draw_as(key stream, const counters &at, const Parameters &parameters, Range &out,
             Functions... functions) {
  const std::tuple<std::uint64_t, squares_counters> place(stream.get(), at);
  const bool is_written = detail::write<T>(out, [&](T *values, std::size_t len) {
    detail::call(std::tuple_cat(place, parameters, std::tuple(values, len)), functions...);
  });
  if (!is_written) refuse("out", unreachable);
}

template <class Range, class Parameters, class... Functions>
void draw(key stream, const counters &at, const Parameters &parameters, Range &out,
          Functions... functions) {
  detail::draw_as<c_type<element<Range>>>(stream, at, parameters, out, functions...);
}

}  // namespace detail

// From here, `cargo xtask c --header` writes the declarations.

// Floats in [0, 1), or integers with all their bits random.
template <class Range>
void fill(key stream, counters at, Range &&out) {
  const auto parameters = std::make_tuple();
  detail::draw(stream, at, parameters, out, squares_draw_u32, squares_draw_u64, squares_draw_f32,
      squares_draw_f64);
}
template <class T = double>
T standard(key stream, std::uint64_t counter) noexcept {
  constexpr auto function = detail::returning<T>(squares_u32, squares_u64, squares_f32,
      squares_f64);
  return function(stream.get(), counter);
}

// Floats in (0, 1), so safe to take the logarithm of.
template <class Range>
void fill_open01(key stream, counters at, Range &&out) {
  const auto parameters = std::make_tuple();
  detail::draw(stream, at, parameters, out, squares_draw_open01_f32, squares_draw_open01_f64);
}
template <class T = double>
T open01(key stream, std::uint64_t counter) noexcept {
  constexpr auto function = detail::returning<T>(squares_open01_f32, squares_open01_f64);
  return function(stream.get(), counter);
}

// Floats from `low` up to `high`, which is never given. Integers from `low` to `high`, BOTH
// INCLUDED, with no bias.
template <class Range>
void fill_uniform(key stream, counters at, detail::like<Range> low, detail::like<Range> high,
    Range &&out) {
  const auto parameters = std::tuple_cat(low.arguments("low"), high.arguments("high"));
  detail::draw(stream, at, parameters, out, squares_draw_uniform_f32, squares_draw_uniform_f64,
      squares_draw_uniform_i8, squares_draw_uniform_i16, squares_draw_uniform_i32,
      squares_draw_uniform_i64, squares_draw_uniform_u8, squares_draw_uniform_u16,
      squares_draw_uniform_u32, squares_draw_uniform_u64);
}
template <class T = double>
T uniform(key stream, std::uint64_t counter, T low, T high) noexcept {
  constexpr auto function = detail::returning<T>(squares_uniform_f32, squares_uniform_f64);
  return function(stream.get(), counter, low, high);
}

// True with probability `p`. The fill also writes 1 and 0 to a range of numbers.
template <class Range>
void fill_bernoulli(key stream, counters at, const parameter<double> &p, Range &&out) {
  const auto parameters = std::tuple_cat(p.arguments("p"));
  detail::draw_as<bool>(stream, at, parameters, out, squares_draw_bernoulli);
}
inline int bernoulli(key stream, std::uint64_t counter, double p) noexcept {
  return squares_bernoulli(stream.get(), counter, p);
}

// Normal values, centred on `mean`. The standard deviation `std_dev` may be 0.
template <class Range>
void fill_normal(key stream, counters at, detail::like<Range> mean, detail::like<Range> std_dev,
    Range &&out) {
  const auto parameters = std::tuple_cat(mean.arguments("mean"), std_dev.arguments("std_dev"));
  detail::draw(stream, at, parameters, out, squares_draw_normal_f32, squares_draw_normal_f64);
}
template <class T = double>
T normal(key stream, std::uint64_t counter, T mean, T std_dev) noexcept {
  constexpr auto function = detail::returning<T>(squares_normal_f32, squares_normal_f64);
  return function(stream.get(), counter, mean, std_dev);
}

// Exponential values, whose mean is 1 / `rate`.
template <class Range>
void fill_exponential(key stream, counters at, detail::like<Range> rate, Range &&out) {
  const auto parameters = std::tuple_cat(rate.arguments("rate"));
  detail::draw(stream, at, parameters, out, squares_draw_exponential_f32,
      squares_draw_exponential_f64);
}
template <class T = double>
T exponential(key stream, std::uint64_t counter, T rate) noexcept {
  constexpr auto function = detail::returning<T>(squares_exponential_f32, squares_exponential_f64);
  return function(stream.get(), counter, rate);
}

// Values whose logarithms are normal, centred on `mu` with standard deviation `sigma`.
template <class Range>
void fill_lognormal(key stream, counters at, detail::like<Range> mu, detail::like<Range> sigma,
    Range &&out) {
  const auto parameters = std::tuple_cat(mu.arguments("mu"), sigma.arguments("sigma"));
  detail::draw(stream, at, parameters, out, squares_draw_lognormal_f32, squares_draw_lognormal_f64);
}
template <class T = double>
T lognormal(key stream, std::uint64_t counter, T mu, T sigma) noexcept {
  constexpr auto function = detail::returning<T>(squares_lognormal_f32, squares_lognormal_f64);
  return function(stream.get(), counter, mu, sigma);
}

// Normal values, given that they lie from `low` to `high`. Those are in the values' own units, not
// in deviations, and may be infinite.
template <class Range>
void fill_truncated_normal(key stream, counters at, detail::like<Range> mean,
    detail::like<Range> std_dev, detail::like<Range> low, detail::like<Range> high, Range &&out) {
  const auto parameters = std::tuple_cat(mean.arguments("mean"), std_dev.arguments("std_dev"),
      low.arguments("low"), high.arguments("high"));
  detail::draw(stream, at, parameters, out, squares_draw_truncated_normal_f32,
      squares_draw_truncated_normal_f64);
}
template <class T = double>
T truncated_normal(key stream, std::uint64_t counter, T mean, T std_dev, T low, T high) noexcept {
  constexpr auto function = detail::returning<T>(squares_truncated_normal_f32,
      squares_truncated_normal_f64);
  return function(stream.get(), counter, mean, std_dev, low, high);
}

// Gamma values, whose mean is `shape` * `scale`.
template <class Range>
void fill_gamma(key stream, counters at, detail::like<Range> shape, detail::like<Range> scale,
    Range &&out) {
  const auto parameters = std::tuple_cat(shape.arguments("shape"), scale.arguments("scale"));
  detail::draw(stream, at, parameters, out, squares_draw_gamma_f32, squares_draw_gamma_f64);
}
template <class T = double>
T gamma(key stream, std::uint64_t counter, T shape, T scale) noexcept {
  constexpr auto function = detail::returning<T>(squares_gamma_f32, squares_gamma_f64);
  return function(stream.get(), counter, shape, scale);
}

// Beta values, whose mean is `alpha` / (`alpha` + `beta`).
template <class Range>
void fill_beta(key stream, counters at, detail::like<Range> alpha, detail::like<Range> beta,
    Range &&out) {
  const auto parameters = std::tuple_cat(alpha.arguments("alpha"), beta.arguments("beta"));
  detail::draw(stream, at, parameters, out, squares_draw_beta_f32, squares_draw_beta_f64);
}
template <class T = double>
T beta(key stream, std::uint64_t counter, T alpha, T beta) noexcept {
  constexpr auto function = detail::returning<T>(squares_beta_f32, squares_beta_f64);
  return function(stream.get(), counter, alpha, beta);
}

// Values of Student's t, with `df` degrees of freedom.
template <class Range>
void fill_student_t(key stream, counters at, detail::like<Range> df, Range &&out) {
  const auto parameters = std::tuple_cat(df.arguments("df"));
  detail::draw(stream, at, parameters, out, squares_draw_student_t_f32, squares_draw_student_t_f64);
}
template <class T = double>
T student_t(key stream, std::uint64_t counter, T df) noexcept {
  constexpr auto function = detail::returning<T>(squares_student_t_f32, squares_student_t_f64);
  return function(stream.get(), counter, df);
}

// Cauchy values, whose median is `location`. Half are within `scale` of it.
template <class Range>
void fill_cauchy(key stream, counters at, detail::like<Range> location, detail::like<Range> scale,
    Range &&out) {
  const auto parameters = std::tuple_cat(location.arguments("location"), scale.arguments("scale"));
  detail::draw(stream, at, parameters, out, squares_draw_cauchy_f32, squares_draw_cauchy_f64);
}
template <class T = double>
T cauchy(key stream, std::uint64_t counter, T location, T scale) noexcept {
  constexpr auto function = detail::returning<T>(squares_cauchy_f32, squares_cauchy_f64);
  return function(stream.get(), counter, location, scale);
}

// Laplace values, whose mean is `location`. Their mean distance from it is `scale`.
template <class Range>
void fill_laplace(key stream, counters at, detail::like<Range> location, detail::like<Range> scale,
    Range &&out) {
  const auto parameters = std::tuple_cat(location.arguments("location"), scale.arguments("scale"));
  detail::draw(stream, at, parameters, out, squares_draw_laplace_f32, squares_draw_laplace_f64);
}
template <class T = double>
T laplace(key stream, std::uint64_t counter, T location, T scale) noexcept {
  constexpr auto function = detail::returning<T>(squares_laplace_f32, squares_laplace_f64);
  return function(stream.get(), counter, location, scale);
}

// Logistic values, whose mean is `location`, stretched by `scale`.
template <class Range>
void fill_logistic(key stream, counters at, detail::like<Range> location, detail::like<Range> scale,
    Range &&out) {
  const auto parameters = std::tuple_cat(location.arguments("location"), scale.arguments("scale"));
  detail::draw(stream, at, parameters, out, squares_draw_logistic_f32, squares_draw_logistic_f64);
}
template <class T = double>
T logistic(key stream, std::uint64_t counter, T location, T scale) noexcept {
  constexpr auto function = detail::returning<T>(squares_logistic_f32, squares_logistic_f64);
  return function(stream.get(), counter, location, scale);
}

// Gumbel values, as of maxima, whose mode is `location`, stretched by `scale`.
template <class Range>
void fill_gumbel(key stream, counters at, detail::like<Range> location, detail::like<Range> scale,
    Range &&out) {
  const auto parameters = std::tuple_cat(location.arguments("location"), scale.arguments("scale"));
  detail::draw(stream, at, parameters, out, squares_draw_gumbel_f32, squares_draw_gumbel_f64);
}
template <class T = double>
T gumbel(key stream, std::uint64_t counter, T location, T scale) noexcept {
  constexpr auto function = detail::returning<T>(squares_gumbel_f32, squares_gumbel_f64);
  return function(stream.get(), counter, location, scale);
}

// Weibull values: `scale` times an exponential value to the power 1 / `shape`.
template <class Range>
void fill_weibull(key stream, counters at, detail::like<Range> shape, detail::like<Range> scale,
    Range &&out) {
  const auto parameters = std::tuple_cat(shape.arguments("shape"), scale.arguments("scale"));
  detail::draw(stream, at, parameters, out, squares_draw_weibull_f32, squares_draw_weibull_f64);
}
template <class T = double>
T weibull(key stream, std::uint64_t counter, T shape, T scale) noexcept {
  constexpr auto function = detail::returning<T>(squares_weibull_f32, squares_weibull_f64);
  return function(stream.get(), counter, shape, scale);
}

// Pareto values from `scale` up. A smaller `shape` gives a longer tail.
template <class Range>
void fill_pareto(key stream, counters at, detail::like<Range> shape, detail::like<Range> scale,
    Range &&out) {
  const auto parameters = std::tuple_cat(shape.arguments("shape"), scale.arguments("scale"));
  detail::draw(stream, at, parameters, out, squares_draw_pareto_f32, squares_draw_pareto_f64);
}
template <class T = double>
T pareto(key stream, std::uint64_t counter, T shape, T scale) noexcept {
  constexpr auto function = detail::returning<T>(squares_pareto_f32, squares_pareto_f64);
  return function(stream.get(), counter, shape, scale);
}

// Values from `low` to `high`, whose density is a triangle that peaks at `mode`.
template <class Range>
void fill_triangular(key stream, counters at, detail::like<Range> low, detail::like<Range> mode,
    detail::like<Range> high, Range &&out) {
  const auto parameters = std::tuple_cat(low.arguments("low"), mode.arguments("mode"),
      high.arguments("high"));
  detail::draw(stream, at, parameters, out, squares_draw_triangular_f32,
      squares_draw_triangular_f64);
}
template <class T = double>
T triangular(key stream, std::uint64_t counter, T low, T mode, T high) noexcept {
  constexpr auto function = detail::returning<T>(squares_triangular_f32, squares_triangular_f64);
  return function(stream.get(), counter, low, mode, high);
}

// Angles from -pi to pi, about `mean`. With a `concentration` of 0 they are uniform.
template <class Range>
void fill_von_mises(key stream, counters at, detail::like<Range> mean,
    detail::like<Range> concentration, Range &&out) {
  const auto parameters = std::tuple_cat(mean.arguments("mean"),
      concentration.arguments("concentration"));
  detail::draw(stream, at, parameters, out, squares_draw_von_mises_f32, squares_draw_von_mises_f64);
}
template <class T = double>
T von_mises(key stream, std::uint64_t counter, T mean, T concentration) noexcept {
  constexpr auto function = detail::returning<T>(squares_von_mises_f32, squares_von_mises_f64);
  return function(stream.get(), counter, mean, concentration);
}

// Inverse Gaussian values, whose variance is `mean`^3 / `shape`.
template <class Range>
void fill_inverse_gaussian(key stream, counters at, detail::like<Range> mean,
    detail::like<Range> shape, Range &&out) {
  const auto parameters = std::tuple_cat(mean.arguments("mean"), shape.arguments("shape"));
  detail::draw(stream, at, parameters, out, squares_draw_inverse_gaussian_f32,
      squares_draw_inverse_gaussian_f64);
}
template <class T = double>
T inverse_gaussian(key stream, std::uint64_t counter, T mean, T shape) noexcept {
  constexpr auto function = detail::returning<T>(squares_inverse_gaussian_f32,
      squares_inverse_gaussian_f64);
  return function(stream.get(), counter, mean, shape);
}

// Values of Fisher's F, with `numerator_df` and `denominator_df` degrees of freedom.
template <class Range>
void fill_fisher_f(key stream, counters at, detail::like<Range> numerator_df,
    detail::like<Range> denominator_df, Range &&out) {
  const auto parameters = std::tuple_cat(numerator_df.arguments("numerator_df"),
      denominator_df.arguments("denominator_df"));
  detail::draw(stream, at, parameters, out, squares_draw_fisher_f_f32, squares_draw_fisher_f_f64);
}
template <class T = double>
T fisher_f(key stream, std::uint64_t counter, T numerator_df, T denominator_df) noexcept {
  constexpr auto function = detail::returning<T>(squares_fisher_f_f32, squares_fisher_f_f64);
  return function(stream.get(), counter, numerator_df, denominator_df);
}

// Poisson counts, whose mean is `mean`, from 0 to 2^63. The values are std::uint64_t.
template <class Range>
void fill_poisson(key stream, counters at, const parameter<double> &mean, Range &&out) {
  const auto parameters = std::tuple_cat(mean.arguments("mean"));
  detail::draw(stream, at, parameters, out, squares_draw_poisson);
}
inline std::uint64_t poisson(key stream, std::uint64_t counter, double mean) noexcept {
  return squares_poisson(stream.get(), counter, mean);
}

// The successes in `n` trials of probability `p`. `n` is below 2^63. The values are std::uint64_t.
template <class Range>
void fill_binomial(key stream, counters at, const parameter<std::uint64_t> &n,
    const parameter<double> &p, Range &&out) {
  const auto parameters = std::tuple_cat(n.arguments("n"), p.arguments("p"));
  detail::draw(stream, at, parameters, out, squares_draw_binomial);
}
inline std::uint64_t binomial(key stream, std::uint64_t counter, detail::number<std::uint64_t> n,
    double p) noexcept {
  if (!n.fits) return detail::refused<std::uint64_t>;
  return squares_binomial(stream.get(), counter, n.value, p);
}

// The trials up to and including the first success, so at least 1. The probability `p` is from
// 5e-18 to 1. The values are std::uint64_t.
template <class Range>
void fill_geometric(key stream, counters at, const parameter<double> &p, Range &&out) {
  const auto parameters = std::tuple_cat(p.arguments("p"));
  detail::draw(stream, at, parameters, out, squares_draw_geometric);
}
inline std::uint64_t geometric(key stream, std::uint64_t counter, double p) noexcept {
  return squares_geometric(stream.get(), counter, p);
}

// The failures before `n` successes, in trials of probability `p`. `n` need not be whole. The
// values are std::uint64_t.
template <class Range>
void fill_negative_binomial(key stream, counters at, const parameter<double> &n,
    const parameter<double> &p, Range &&out) {
  const auto parameters = std::tuple_cat(n.arguments("n"), p.arguments("p"));
  detail::draw(stream, at, parameters, out, squares_draw_negative_binomial);
}
inline std::uint64_t negative_binomial(key stream, std::uint64_t counter, double n,
    double p) noexcept {
  return squares_negative_binomial(stream.get(), counter, n, p);
}

// The good items among `draws` that are taken, without replacement, from `good` and `bad` ones. The
// values are std::uint64_t.
template <class Range>
void fill_hypergeometric(key stream, counters at, const parameter<std::uint64_t> &good,
    const parameter<std::uint64_t> &bad, const parameter<std::uint64_t> &draws, Range &&out) {
  const auto parameters = std::tuple_cat(good.arguments("good"), bad.arguments("bad"),
      draws.arguments("draws"));
  detail::draw(stream, at, parameters, out, squares_draw_hypergeometric);
}
inline std::uint64_t hypergeometric(key stream, std::uint64_t counter,
    detail::number<std::uint64_t> good, detail::number<std::uint64_t> bad,
    detail::number<std::uint64_t> draws) noexcept {
  if (!good.fits) return detail::refused<std::uint64_t>;
  if (!bad.fits) return detail::refused<std::uint64_t>;
  if (!draws.fits) return detail::refused<std::uint64_t>;
  return squares_hypergeometric(stream.get(), counter, good.value, bad.value, draws.value);
}

// Counts k from 1 to 2^63 - 1, in proportion to k^-`exponent`. `exponent` is above 1. The values
// are std::uint64_t.
template <class Range>
void fill_zeta(key stream, counters at, const parameter<double> &exponent, Range &&out) {
  const auto parameters = std::tuple_cat(exponent.arguments("exponent"));
  detail::draw(stream, at, parameters, out, squares_draw_zeta);
}
inline std::uint64_t zeta(key stream, std::uint64_t counter, double exponent) noexcept {
  return squares_zeta(stream.get(), counter, exponent);
}

// Shuffles of 0 to `n` - 1, for `n` from 1 to 2^63. Counter epoch * `n` + i gives element i of
// shuffle number epoch, so a whole shuffle starts at a multiple of `n`. The values are
// std::uint64_t.
template <class Range>
void fill_permutation(key stream, counters at, detail::number<std::uint64_t> n, Range &&out) {
  const auto parameters = std::make_tuple(n.checked("n"));
  detail::draw(stream, at, parameters, out, squares_draw_permutation);
}
inline std::uint64_t permutation(key stream, std::uint64_t counter,
    detail::number<std::uint64_t> n) noexcept {
  if (!n.fits) return detail::refused<std::uint64_t>;
  return squares_permutation(stream.get(), counter, n.value);
}

// Up to here, `cargo xtask c --header` writes the declarations.

// An index from 0 to `n` - 1. This is the one value of an integer range: the fill of `low` to
// `high` gives `low` plus the index below `high` - `low` + 1.
inline std::uint64_t uniform_below(key stream, std::uint64_t counter,
                                   detail::number<std::uint64_t> n) noexcept {
  if (!n.fits) return detail::refused<std::uint64_t>;
  return squares_uniform_below(stream.get(), counter, n.value);
}

// A table for weighted choice, from a range of doubles. Copies share it.
class weighted {
 public:
  template <class Range, class = detail::if_range_of<const Range, double>>
  explicit weighted(const Range &weights) {
    const detail::input<double> all(weights);
    if (!all.is_reached) detail::refuse("weights", detail::unreachable);
    squares_weighted *table = nullptr;
    detail::check(squares_weighted_new(all.values, all.len, &table));
    table_.reset(table, squares_weighted_free);
  }
  const squares_weighted *get() const noexcept { return table_.get(); }

 private:
  std::shared_ptr<squares_weighted> table_;
};

// Indexes into the weights, from 0, as std::size_t.
template <class Range>
void fill_weighted(key stream, counters at, const weighted &table, Range &&out) {
  static_assert(std::is_same_v<detail::c_type<detail::element<Range>>, detail::c_type<std::size_t>>,
                "this fill cannot write to a range of this type");
  detail::draw_as<std::size_t>(stream, at, std::tuple(table.get()), out, squares_draw_weighted);
}
inline std::size_t weighted_index(key stream, std::uint64_t counter,
                                  const weighted &table) noexcept {
  return squares_weighted_index(stream.get(), counter, table.get());
}

// Points on the unit sphere. The range is of floats, and takes three from each counter.
template <class Range>
void fill_unit_sphere(key stream, counters at, Range &&out) {
  using T = detail::element<Range>;
  static_assert(std::is_floating_point_v<T>, "this fill cannot write to a range of this type");
  const auto draw = [](std::uint64_t raw, squares_counters places, T *values, std::size_t len) {
    if (len % 3) throw error(SQUARES_BAD_LENGTH, "`out` must have three values for each point");
    detail::call(std::tuple(raw, places, reinterpret_cast<T(*)[3]>(values), len / 3),
                 squares_draw_unit_sphere_f32, squares_draw_unit_sphere_f64);
    return SQUARES_OK;
  };
  detail::draw(stream, at, std::tuple(), out, draw);
}

// Rows of `width` counts, as std::uint64_t. `p` has one row for all, or one for each.
template <class Range>
void fill_multinomial(key stream, counters at, const parameter<std::uint64_t> &n,
                      const parameter<double> &p, std::size_t width, Range &&out) {
  const auto parameters = std::tuple_cat(n.arguments("n"), p.arguments("p"), std::tuple(width));
  detail::draw(stream, at, parameters, out, squares_draw_multinomial);
}

// Rows of `width` shares that sum to 1. `alpha` has one row for all, or one for each.
template <class Range>
void fill_dirichlet(key stream, counters at, detail::like<Range> alpha, std::size_t width,
                    Range &&out) {
  const auto parameters = std::tuple_cat(alpha.arguments("alpha"), std::tuple(width));
  detail::draw(stream, at, parameters, out, squares_draw_dirichlet_f32, squares_draw_dirichlet_f64);
}

}  // namespace squares

#endif
#endif
