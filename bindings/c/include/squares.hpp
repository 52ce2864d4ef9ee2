// Squares for C++17, over squares.h, which describes the keys, fills and distributions.
//
//     auto key = squares::key::from_seed(42);
//     std::vector<double> x(1000);
//     squares::fill_normal(key.named("noise"), 0, 0.0, 1.0, x);
//
// Each fill takes a key, counters, the parameters and a contiguous range, whose elements choose the
// type. The counters are a first counter, squares::strided(first, stride) or a range of them. Each
// parameter is a number for all values, or a range with one for each. A refused call throws
// squares::error, and writes nothing.

#ifndef SQUARES_HPP
#define SQUARES_HPP

#include <squares.h>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>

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

template <class Range>
using element =
    std::remove_cv_t<std::remove_pointer_t<decltype(std::data(std::declval<Range &>()))>>;

// The C type of an element: `long` and `long long` can be of one size, and only one is `int64_t`.
template <class T, bool = std::is_integral_v<T> && !std::is_same_v<T, bool>>
struct c_type_of {
  using type = T;
};
template <class T>
struct c_type_of<T, true> {
  using of_size =
      std::tuple_element_t<(sizeof(T) > 1) + (sizeof(T) > 2) + (sizeof(T) > 4) + (sizeof(T) > 8),
                           std::tuple<std::int8_t, std::int16_t, std::int32_t, std::int64_t>>;
  using type = std::conditional_t<std::is_signed_v<T>, of_size, std::make_unsigned_t<of_size>>;
};
template <class T>
using c_type = typename c_type_of<T>::type;

template <class Range, class T>
using if_range_of = std::enable_if_t<std::is_same_v<c_type<element<Range>>, c_type<T>>>;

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
  counters(std::uint64_t from) noexcept : squares_counters(squares_from(from)) {}
  counters(squares_counters any) noexcept : squares_counters(any) {}
  template <class Range, class = detail::if_range_of<const Range, std::uint64_t>>
  counters(const Range &range)
      : counters(squares_at(reinterpret_cast<const std::uint64_t *>(std::data(range)),
                            std::size(range))) {}
};

inline counters strided(std::uint64_t first, std::uint64_t stride) noexcept {
  return squares_strided(first, stride);
}

// An argument of a fill. It borrows a range, so do not keep it.
template <class T>
class parameter {
 public:
  parameter(T shared) noexcept : shared_(shared) {}
  template <class Range, class = detail::if_range_of<const Range, T>>
  parameter(const Range &range)
      : each_(reinterpret_cast<const T *>(std::data(range))), len_(std::size(range)) {}

  std::tuple<const T *, std::size_t> arguments() const noexcept {
    return {each_ || len_ != 1 ? each_ : &shared_, len_};
  }

 private:
  T shared_{};
  const T *each_ = nullptr;
  std::size_t len_ = 1;
};

namespace detail {

template <class Range>
using like = const parameter<c_type<element<Range>>> &;

template <class Range, class... Parameters>
auto arguments(key stream, squares_counters at, Range &out, Parameters... parameters) {
  static_assert(!std::is_const_v<std::remove_pointer_t<decltype(std::data(out))>>,
                "`out` is const");
  auto *values = reinterpret_cast<c_type<element<Range>> *>(std::data(out));
  return std::tuple_cat(std::tuple(stream.get(), at), parameters...,
                        std::tuple(values, std::size(out)));
}

template <class Range, class... Parameters>
auto with(key stream, squares_counters at, Range &out, const Parameters &...parameters) {
  return arguments(stream, at, out, parameters.arguments()...);
}

}  // namespace detail

// Words of 32 or 64 bits, or floats in [0, 1).
template <class Range>
void fill(key stream, counters at, Range &&out) {
  detail::call(detail::with(stream, at, out), squares_draw_u32, squares_draw_u64, squares_draw_f32,
               squares_draw_f64);
}

template <class Range>
void fill_open01(key stream, counters at, Range &&out) {
  detail::call(detail::with(stream, at, out), squares_draw_open01_f32, squares_draw_open01_f64);
}

// Integers include `high`, and floats do not.
template <class Range>
void fill_uniform(key stream, counters at, detail::like<Range> low, detail::like<Range> high,
                  Range &&out) {
  detail::call(detail::with(stream, at, out, low, high), squares_draw_uniform_f32,
               squares_draw_uniform_f64, squares_draw_uniform_i8, squares_draw_uniform_i16,
               squares_draw_uniform_i32, squares_draw_uniform_i64, squares_draw_uniform_u8,
               squares_draw_uniform_u16, squares_draw_uniform_u32, squares_draw_uniform_u64);
}

template <class Range>
void fill_bernoulli(key stream, counters at, const parameter<double> &p, Range &&out) {
  detail::call(detail::with(stream, at, out, p), squares_draw_bernoulli);
}

template <class Range>
void fill_normal(key stream, counters at, detail::like<Range> mean, detail::like<Range> std_dev,
                 Range &&out) {
  detail::call(detail::with(stream, at, out, mean, std_dev), squares_draw_normal_f32,
               squares_draw_normal_f64);
}

template <class Range>
void fill_exponential(key stream, counters at, detail::like<Range> rate, Range &&out) {
  detail::call(detail::with(stream, at, out, rate), squares_draw_exponential_f32,
               squares_draw_exponential_f64);
}

template <class Range>
void fill_lognormal(key stream, counters at, detail::like<Range> mu, detail::like<Range> sigma,
                    Range &&out) {
  detail::call(detail::with(stream, at, out, mu, sigma), squares_draw_lognormal_f32,
               squares_draw_lognormal_f64);
}

template <class Range>
void fill_truncated_normal(key stream, counters at, detail::like<Range> mean,
                           detail::like<Range> std_dev, detail::like<Range> low,
                           detail::like<Range> high, Range &&out) {
  detail::call(detail::with(stream, at, out, mean, std_dev, low, high),
               squares_draw_truncated_normal_f32, squares_draw_truncated_normal_f64);
}

template <class Range>
void fill_gamma(key stream, counters at, detail::like<Range> shape, detail::like<Range> scale,
                Range &&out) {
  detail::call(detail::with(stream, at, out, shape, scale), squares_draw_gamma_f32,
               squares_draw_gamma_f64);
}

template <class Range>
void fill_beta(key stream, counters at, detail::like<Range> alpha, detail::like<Range> beta,
               Range &&out) {
  detail::call(detail::with(stream, at, out, alpha, beta), squares_draw_beta_f32,
               squares_draw_beta_f64);
}

// The next three write std::uint64_t.
template <class Range>
void fill_poisson(key stream, counters at, const parameter<double> &mean, Range &&out) {
  detail::call(detail::with(stream, at, out, mean), squares_draw_poisson);
}

template <class Range>
void fill_binomial(key stream, counters at, const parameter<std::uint64_t> &n,
                   const parameter<double> &p, Range &&out) {
  detail::call(detail::with(stream, at, out, n, p), squares_draw_binomial);
}

template <class Range>
void fill_permutation(key stream, counters at, std::uint64_t n, Range &&out) {
  detail::call(detail::arguments(stream, at, out, std::tuple(n)), squares_draw_permutation);
}

// A table for weighted choice, from a range of doubles. Copies share it.
class weighted {
 public:
  template <class Range, class = detail::if_range_of<const Range, double>>
  explicit weighted(const Range &weights) {
    squares_weighted *table = nullptr;
    detail::check(squares_weighted_new(std::data(weights), std::size(weights), &table));
    table_.reset(table, squares_weighted_free);
  }
  const squares_weighted *get() const noexcept { return table_.get(); }

 private:
  std::shared_ptr<squares_weighted> table_;
};

// It writes std::size_t.
template <class Range>
void fill_weighted(key stream, counters at, const weighted &table, Range &&out) {
  detail::check(
      squares_draw_weighted(stream.get(), at, table.get(), std::data(out), std::size(out)));
}

}  // namespace squares

#endif
