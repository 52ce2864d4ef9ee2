// A fill reads and writes the right elements of any range, contiguous or not.

#include <Eigen/Core>
#include <algorithm>
#include <deque>
#include <squares.hpp>
#include <valarray>
#include <vector>

#include "check.h"

static const auto key = squares::key::checked(KEY);

static double at(long counter) { return squares_f64(KEY, std::uint64_t(counter)); }

static void eigen() {
  Eigen::MatrixXd m = Eigen::MatrixXd::Zero(3, 4);
  CHECK_THROWS(SQUARES_BAD_PARAMETER, "`std_dev`", squares::fill_normal(key, 0, 0, -1, m.row(1)))
  CHECK(m.isZero(0));
  squares::fill(key, 0, m.row(1));
  for (int j = 0; j < 4; j++) CHECK(m(0, j) == 0 && m(1, j) == at(j) && m(2, j) == 0);

  m.setZero();
  squares::fill(key, 0, m.block(1, 1, 2, 3));
  for (int i = 0; i < 6; i++) CHECK(m(1 + i % 2, 1 + i / 2) == at(i));
  CHECK((m.array() != 0).count() == 6);
  squares::fill(key, 0, m.diagonal());
  for (int i = 0; i < 3; i++) CHECK(m(i, i) == at(i));
  squares::fill(key, 0, m);
  for (int i = 0; i < 12; i++) CHECK(m(i % 3, i / 3) == at(i));

  Eigen::Matrix<std::uint64_t, 2, 4> ids{{9, 8, 7, 6}, {0, 0, 0, 0}};
  Eigen::VectorXd out(4);
  squares::fill_normal(key, ids.row(0), m.row(2), 1, out);
  for (int j = 0; j < 4; j++) CHECK(out[j] == squares::normal(key, ids(0, j), m(2, j), 1.0));
  const squares::weighted row(m.row(0)), same(Eigen::VectorXd(m.row(0)));
  for (unsigned i = 0; i < 50; i++) CHECK(weighted_index(key, i, row) == weighted_index(key, i, same));
  // What is contiguous is not copied.
  CHECK_THROWS(SQUARES_OVERLAP, "`mean`", squares::fill_normal(key, 0, m.col(1), 1, m.col(1)))
}

// Every other one of six numbers, with each way of saying so.
struct Alternate {
  double *values;
  double *data() const { return values; }
  int size() const { return 3; }
};
struct Indexed : Alternate {
  double &operator[](int index) const { return values[2 * index]; }
};
struct IndexedByValue : Alternate {
  double operator[](int index) const { return values[2 * index]; }
};
struct Strided : Alternate {
  int stride() const { return 2; }
};
struct Admitted : Alternate {
  bool span_is_contiguous() const { return false; }
};
struct Backwards : Alternate {
  auto begin() const { return std::make_reverse_iterator(values + 3); }
};
// As a tensor's, its operator[] is declared but cannot be used.
template <class T>
struct Tensor : Alternate {
  int rank() const { return 3; }
  double &operator[](int) const { return T::is_for_one_dimension; }
};

static void views() {
  double six[6] = {}, out[3];
  CHECK_THROWS(SQUARES_BAD_PARAMETER, "`out` is not contiguous", squares::fill(key, 0, Strided{{six}}))
  CHECK_THROWS(SQUARES_BAD_PARAMETER, "`mean` is not contiguous",
               squares::fill_normal(key, 0, Admitted{{six}}, 1, out))
  squares::fill(key, 0, Indexed{{six}});
  for (int i = 0; i < 3; i++) CHECK(six[2 * i] == at(i) && six[2 * i + 1] == 0);
  squares::fill_normal(key, 0, IndexedByValue{{six}}, 0, out);
  for (int i = 0; i < 3; i++) CHECK(out[i] == at(i));
  squares::fill(key, 0, Backwards{{six}});
  for (int i = 0; i < 3; i++) CHECK(six[2 - i] == at(i));
  squares::fill(key, 5, Tensor<void>{{six}});
  for (int i = 0; i < 3; i++) CHECK(six[i] == at(5 + i));
  squares::fill_bernoulli(key, 0, 1, Alternate{six});
  CHECK(six[0] == 1 && six[2] == 1 && six[3] == 0);
}

static void standard_containers() {
  std::valarray<double> means(1000);
  std::deque<double> queue(1000);
  squares::fill(key, 0, means);
  squares::fill_normal(key, 0, means, 0, queue);
  for (unsigned i = 0; i < 1000; i++) CHECK(means[i] == at(i) && queue[i] == at(i));
  squares::fill_normal(key, 0, queue, means + means, means);
  for (unsigned i = 0; i < 1000; i++) CHECK(means[i] == squares::normal(key, i, at(i), 2 * at(i)));
  std::valarray<double> none;
  squares::fill(key, 0, none);
}

template <class Coins>
static void check_coins(Coins coins) {
  squares::fill_bernoulli(key, 0, 0.3, coins);
  for (unsigned i = 0; i < 99; i++) CHECK(int(coins[i]) == squares::bernoulli(key, i, 0.3));
}

int main() {
  eigen();
  views();
  standard_containers();
  check_coins(std::vector<bool>(99, true));
  check_coins(std::vector<char>(99, 7));
  check_coins(std::vector<int>(99, 7));
  check_coins(std::vector<float>(99, 7));
  check_coins(std::valarray<bool>(true, 99));
}
