// Part of squares.hpp, and no API: from any range to the contiguous values that C takes.
//
// data() and size() do not prove that a range is contiguous: a row of an Eigen matrix has both. So
// its strides or the addresses of its elements are checked, and if they fail it is copied.

#ifndef SQUARES_RANGES_HPP
#define SQUARES_RANGES_HPP

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <tuple>
#include <type_traits>
#include <vector>

namespace squares::detail {

// Whether a range has the expression that a probe tries.
template <template <class> class Probe, class Range, class = void>
constexpr bool has = false;
template <template <class> class Probe, class Range>
constexpr bool has<Probe, Range, std::void_t<Probe<Range>>> = true;

// Other calls are qualified, so that no function beside the user's type is found instead.
using std::begin;
template <class Range>
Range &a();

template <class R> using data_of = decltype(std::data(a<R>()));
template <class R> using size_of = decltype(std::size(a<R>()));
template <class R> using value_of = typename R::value_type;
template <class R> using iterator_of = decltype(begin(a<R>()));
template <class R> using first_of = decltype(*begin(a<R>()));
template <class R> using indexed_of = decltype(a<R>()[std::size_t()]);
template <class R> using rank_of = decltype(a<R>().rank());
template <class R> using rows_of = decltype(a<R>().rows());
template <class R> using stride_of = decltype(a<R>().stride() == 1);
template <class R> using strides_of = std::void_t<data_of<R>, decltype(a<R>().outerStride())>;
template <class R> using says_contiguous = decltype(a<R>().is_contiguous());
template <class R> using says_span_contiguous = decltype(a<R>().span_is_contiguous());

template <class T>
struct type_is {
  using type = T;
};

template <class Range>
auto find_element() {
  if constexpr (!has<size_of, Range>) return type_is<void>();
  else if constexpr (has<data_of, Range>) return type_is<std::remove_pointer_t<data_of<Range>>>();
  else if constexpr (has<value_of, Range>) return type_is<value_of<Range>>();
  else if constexpr (has<first_of, Range>) return type_is<std::decay_t<first_of<Range>>>();
  else if constexpr (has<indexed_of, Range>) return type_is<std::decay_t<indexed_of<Range>>>();
  else return type_is<void>();
}
// It is void for what is no range.
template <class Range>
using element =
    std::remove_cv_t<typename decltype(find_element<std::remove_reference_t<Range>>())::type>;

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

// Whether a probe reaches single elements, and not the rows of a matrix.
template <template <class> class Probe, class Range>
constexpr bool reaches() {
  if constexpr (has<Probe, Range>) {
    return std::is_convertible_v<Probe<Range>, element<Range>> &&
           !std::is_pointer_v<std::decay_t<Probe<Range>>>;
  } else {
    return false;
  }
}

// What `walk` gives for each element, or void if it cannot walk the range. Matrices and tensors
// declare an operator[] that compiles only for one dimension.
template <class Range>
auto find_access() {
  if constexpr (has<strides_of, Range>) return type_is<decltype(*a<Range>().data())>();
  else if constexpr (reaches<first_of, Range>()) return type_is<first_of<Range>>();
  else if constexpr (has<rank_of, Range> || has<rows_of, Range>) return type_is<void>();
  else if constexpr (reaches<indexed_of, Range>()) return type_is<indexed_of<Range>>();
  else return type_is<void>();
}
template <class Range>
using access = typename decltype(find_access<Range>())::type;

template <class Range>
std::size_t length(Range &range) {
  return static_cast<std::size_t>(std::size(range));
}

// Calls visit(index, element) in order. A matrix goes in the order of its storage.
template <class Range, class Visit>
void walk(Range &range, Visit visit) {
  const std::size_t len = detail::length(range);
  if constexpr (has<strides_of, Range>) {
    std::size_t index = 0;
    for (std::ptrdiff_t outer = 0; index < len; outer++) {
      auto *line = range.data() + outer * range.outerStride();
      for (std::ptrdiff_t inner = 0; inner < range.innerSize(); inner++) {
        visit(index++, line[inner * range.innerStride()]);
      }
    }
  } else if constexpr (reaches<first_of, Range>()) {
    auto place = begin(range);
    for (std::size_t index = 0; index < len; index++, ++place) visit(index, *place);
  } else {
    for (decltype(std::size(range) + 0) index = 0; std::size_t(index) < len; index++) {
      visit(std::size_t(index), range[index]);
    }
  }
}

template <class Range>
constexpr bool is_vector = false;
template <class T, class Allocator>
constexpr bool is_vector<std::vector<T, Allocator>> = true;

template <class Range>
constexpr bool iterates_by_pointer() {
  if constexpr (reaches<first_of, Range>()) return std::is_pointer_v<iterator_of<Range>>;
  else return false;
}

template <class Range>
constexpr bool has_start = has<data_of, Range> || iterates_by_pointer<Range>();

template <class Range>
auto *start(Range &range) {
  if constexpr (has<data_of, Range>) return std::data(range);
  else return begin(range);
}

// Whether the elements lie one after another from `start`. It is `unproven` for a range that gives
// them by value, and says nothing of its layout.
template <class Range>
bool is_contiguous([[maybe_unused]] Range &range, [[maybe_unused]] bool unproven) {
  if constexpr (has<strides_of, Range>) {
    return (range.innerSize() <= 1 || range.innerStride() == 1) &&
           (range.innerSize() >= range.size() || range.outerStride() == range.innerSize());
  } else if constexpr (is_vector<std::remove_const_t<Range>> || iterates_by_pointer<Range>()) {
    return true;
#if defined(__cpp_lib_ranges)
  } else if constexpr (std::ranges::contiguous_range<Range>) {
    return true;
#endif
  } else if constexpr (has<says_contiguous, Range>) {
    return range.is_contiguous();
  } else if constexpr (has<says_span_contiguous, Range>) {
    return range.span_is_contiguous();
  } else if constexpr (std::is_lvalue_reference_v<access<Range>>) {
    const auto first = reinterpret_cast<std::uintptr_t>(detail::start(range));
    bool in_order = true;
    detail::walk(range, [&](std::size_t index, auto &each) {
      const auto address = reinterpret_cast<std::uintptr_t>(std::addressof(each));
      in_order &= address == first + index * sizeof each;
    });
    return in_order;
  } else if constexpr (has<stride_of, Range>) {
    return range.stride() == 1 || detail::length(range) <= 1;
  } else {
    return std::is_void_v<access<Range>> || unproven;
  }
}

// The values of an input, which are borrowed if they can be.
template <class T>
struct input {
  input() = default;
  template <class Range>
  explicit input(const Range &range) : len(detail::length(range)) {
    constexpr bool can_walk = !std::is_void_v<access<const Range>>;
    static_assert(can_walk || has_start<const Range>, "this range's elements cannot be reached");
    if constexpr (has_start<const Range>) {
      if (detail::is_contiguous(range, false)) {
        values = reinterpret_cast<const T *>(detail::start(range));
        return;
      }
    }
    is_reached = can_walk;
    if constexpr (can_walk) {
      auto all = std::make_shared<std::vector<T>>(len);
      detail::walk(range, [&](std::size_t index, element<Range> each) { (*all)[index] = each; });
      values = all->data();
      copy = std::move(all);
    }
  }

  const T *values = nullptr;
  std::size_t len = 0;
  bool is_reached = true;
  std::shared_ptr<const void> copy;
};

// Calls fill(values, len), which throws if it is refused, so that the range gets the values. It is
// false, with no call, if the range is not contiguous and gives no way to write its elements.
template <class T, class Range, class Fill>
bool write(Range &range, Fill fill) {
  using Element = element<Range>;
  constexpr bool can_walk = std::is_assignable_v<access<Range>, Element>;
  const std::size_t len = detail::length(range);
  const auto filled = [&] {
    std::unique_ptr<T[]> values(new T[len]);
    fill(values.get(), len);
    return values;
  };
  if constexpr (has_start<Range>) {
    auto *first = detail::start(range);
    static_assert(!std::is_const_v<std::remove_pointer_t<decltype(first)>>, "`out` is const");
    if (detail::is_contiguous(range, !can_walk)) {
      if constexpr (sizeof(Element) == sizeof(T)) {
        fill(reinterpret_cast<T *>(first), len);
      } else {
        const auto values = filled();
        for (std::size_t i = 0; i < len; i++) first[i] = static_cast<Element>(values[i]);
      }
      return true;
    }
  } else {
    static_assert(can_walk, "`out` is const, or its elements cannot be reached");
  }
  if constexpr (can_walk) {
    const auto values = filled();
    detail::walk(range, [&](std::size_t i, auto &&to) { to = static_cast<Element>(values[i]); });
  }
  return can_walk;
}

}  // namespace squares::detail

#endif
