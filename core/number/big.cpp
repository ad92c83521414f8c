// Long division, greatest common divisors and decimal printing by GMP, as Boost's are slow on long integers.
#include "core/number/big.hpp"

#include <gmp.h>

#include <array>
#include <bit>
#include <cstring>
#include <memory>
#include <vector>

namespace pbisim {

namespace {

static_assert(std::endian::native == std::endian::little, "limbs of different widths are copied as bytes");
constexpr std::size_t kBoostLimb = sizeof(boost::multiprecision::limb_type);
static_assert(sizeof(mp_limb_t) % kBoostLimb == 0);

// GMP's own allocator aborts when memory runs out. These throw std::bad_alloc, which loses only the scratch
// space of the operation under way.
void* allocate(std::size_t size) { return ::operator new(size); }

void release(void* block, std::size_t /*size*/) { ::operator delete(block); }

void* reallocate(void* block, std::size_t oldSize, std::size_t size) {
  void* moved = std::memcpy(allocate(size), block, std::min(oldSize, size));
  release(block, oldSize);
  return moved;
}

[[gnu::constructor]] void setAllocator() { mp_set_memory_functions(allocate, reallocate, release); }

// A copy for GMP to read. In wasm, Boost is quickest with limbs of 32 bits and GMP with limbs of 64.
class Operand {
 public:
  explicit Operand(const BigInt& value) {
    const std::size_t bytes = value.backend().size() * kBoostLimb;
    const std::size_t count = (bytes + sizeof(mp_limb_t) - 1) / sizeof(mp_limb_t);
    if (count > few_.size()) many_.resize(count);
    mp_limb_t* limbs = many_.empty() ? few_.data() : many_.data();
    limbs[count - 1] = 0;
    std::memcpy(limbs, value.backend().limbs(), bytes);
    mpz_roinit_n(&number_, limbs, value.sign() * static_cast<mp_size_t>(count));
  }
  Operand(const Operand&) = delete;
  Operand& operator=(const Operand&) = delete;

  mpz_srcptr get() const { return &number_; }

 private:
  std::array<mp_limb_t, 16> few_;
  std::vector<mp_limb_t> many_;
  MP_INT number_;
};

BigInt resultOf(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const BigInt& a, const BigInt& b) {
  MP_INT number;
  mpz_init(&number);
  const std::unique_ptr<MP_INT, void (*)(mpz_ptr)> owner(&number, mpz_clear);
  operation(&number, Operand(a).get(), Operand(b).get());
  BigInt result;
  const std::size_t count = mpz_size(&number) * (sizeof(mp_limb_t) / kBoostLimb);
  if (count == 0) return result;
  result.backend().resize(count, count);
  std::memcpy(result.backend().limbs(), mpz_limbs_read(&number), count * kBoostLimb);
  result.backend().normalize();
  result.backend().sign(mpz_sgn(&number) < 0);
  return result;
}

}  // namespace

BigInt quotientOf(const BigInt& a, const BigInt& b) {
  if (b == 1) return a;
  // This includes 0, for which Boost throws and GMP would abort.
  if (b.backend().size() == 1) return a / b;
  return resultOf(mpz_tdiv_q, a, b);
}

BigInt gcd(const BigInt& a, const BigInt& b) {
  if (a == 1 || b == 1) return 1;
  return resultOf(mpz_gcd, a, b);
}

std::string decimalOf(const BigInt& value) {
  const Operand operand(value);
  // With room for a sign and the final zero byte. The count of digits may be one too many.
  std::string text(mpz_sizeinbase(operand.get(), 10) + 2, '\0');
  text.resize(std::strlen(mpz_get_str(text.data(), 10, operand.get())));
  return text;
}

}  // namespace pbisim
