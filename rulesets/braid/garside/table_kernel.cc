// The kernel for few strands: a factor is one byte, and answers are looked up.

#include <algorithm>
#include <memory>
#include <vector>

#include "rulesets/braid/garside/kernel.h"

namespace torc::braid {
namespace {

class TableKernel final : public Kernel {
 public:
  TableKernel(const Kernel& model, const std::vector<Permutation>& factors,
              int tau_order)
      : factors_(factors), size_(factors.size()) {
    std::vector<std::vector<Byte>> coded(size_);
    for (std::size_t i = 0; i < size_; ++i) {
      coded[i].resize(model.Width());
      model.Encode(factors[i].data(), coded[i].data());
      const std::size_t number = Number(factors[i].data());
      rows_.resize(std::max(rows_.size(), number + 1));
      rows_[number] = i;
    }
    Permutation table = factors[0];
    std::vector<Byte> x = coded[0];
    std::vector<Byte> y = coded[0];
    // A product or quotient that is no factor gets some row, and is never read.
    const auto row = [&](const std::vector<Byte>& bytes) {
      model.Decode(bytes.data(), table.data());
      return rows_[std::min(Number(table.data()), rows_.size() - 1)];
    };
    const auto tabulate = [&](auto operation, std::vector<Byte>& results) {
      for (const auto& a : coded) {
        for (const auto& b : coded) {
          (model.*operation)(a.data(), b.data(), x.data());
          results.push_back(row(x));
        }
      }
    };
    tabulate(&Kernel::Product, products_);
    tabulate(&Kernel::LeftQuotient, left_quotients_);
    tabulate(&Kernel::RightQuotient, right_quotients_);
    tabulate(&Kernel::Meet, meets_);
    tabulate(&Kernel::RightMeet, right_meets_);
    for (const auto& a : coded) {
      for (const auto& b : coded) {
        x = a;
        y = b;
        const Weighing weighing = model.Weigh(x.data(), y.data());
        weighed_.push_back({weighing, row(x), row(y)});
      }
    }
    for (int power = 1; power < tau_order; ++power) {
      for (const auto& a : coded) {
        x = a;
        model.Twist(x.data(), 1, power);
        twists_.push_back(row(x));
      }
    }
  }

  std::size_t Width() const override { return 1; }
  void Encode(const Strand* table, Byte* out) const override {
    *out = rows_[Number(table)];
  }
  void Decode(const Byte* a, Strand* table) const override {
    std::copy(factors_[*a].begin(), factors_[*a].end(), table);
  }
  void Product(const Byte* a, const Byte* b, Byte* out) const override {
    *out = products_[Cell(a, b)];
  }
  void LeftQuotient(const Byte* a, const Byte* b, Byte* out) const override {
    *out = left_quotients_[Cell(a, b)];
  }
  void RightQuotient(const Byte* a, const Byte* b, Byte* out) const override {
    *out = right_quotients_[Cell(a, b)];
  }
  void Meet(const Byte* a, const Byte* b, Byte* out) const override {
    *out = meets_[Cell(a, b)];
  }
  void RightMeet(const Byte* a, const Byte* b, Byte* out) const override {
    *out = right_meets_[Cell(a, b)];
  }
  void Twist(Byte* factors, std::size_t count, int power) const override {
    const Byte* const twisted = &twists_[(power - 1) * size_];
    for (std::size_t i = 0; i < count; ++i) factors[i] = twisted[factors[i]];
  }
  Weighing Weigh(Byte* a, Byte* b) const override {
    const Weighed weighed = weighed_[Cell(a, b)];
    *a = weighed.first;
    *b = weighed.second;
    return weighed.weighing;
  }

 private:
  struct Weighed {
    Weighing weighing;
    Byte first;
    Byte second;
  };

  std::size_t Cell(const Byte* a, const Byte* b) const {
    return *a * size_ + *b;
  }
  // The table, less its last entry, read as digits.
  std::size_t Number(const Strand* table) const {
    const std::size_t strands = factors_[0].size();
    std::size_t number = 0;
    for (std::size_t i = 0; i + 1 < strands; ++i) {
      number = number * strands + table[i];
    }
    return number;
  }

  std::vector<Permutation> factors_;
  std::size_t size_;
  std::vector<Byte> rows_;  // By Number.
  std::vector<Byte> products_;
  std::vector<Byte> left_quotients_;
  std::vector<Byte> right_quotients_;
  std::vector<Byte> meets_;
  std::vector<Byte> right_meets_;
  std::vector<Byte> twists_;
  std::vector<Weighed> weighed_;
};

}  // namespace

std::unique_ptr<Kernel> MakeTableKernel(const Kernel& model,
                                        const std::vector<Permutation>& factors,
                                        int tau_order) {
  return std::make_unique<TableKernel>(model, factors, tau_order);
}

}  // namespace torc::braid
