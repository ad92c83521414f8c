// The embind boundary. Long texts cross it as views on the wasm memory, which are only good until the next
// call.
#include <emscripten/bind.h>

#include "core/language/text/byte_scans.hpp"
#include "core/session/session.hpp"

namespace {

using emscripten::val;

val viewOn(std::string& text) {
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-reinterpret-cast): JavaScript wants unsigned bytes.
  return val(emscripten::typed_memory_view(text.size(), reinterpret_cast<std::uint8_t*>(text.data())));
}

class Core {
 public:
  explicit Core(const val& onProgress)
      : session_(
            [onProgress](const char* task, double fraction) { onProgress(std::string(task), fraction); }) {}

  // Makes room for a text. Null if there is no memory for it.
  val allocate(std::size_t index, std::size_t size) try {
    texts_.resize(index + 1);
    texts_[index].resize(size);
    return viewOn(texts_[index]);
  } catch (const std::exception&) {
    return val::null();
  }

  val text(std::size_t index) { return viewOn(texts_.at(index)); }
  bool isAscii(std::size_t index) const { return pbisim::language::isPlainAscii(texts_.at(index)); }

  val call(const std::string& method, const std::string& parameters) {
    reply_ = session_.call(method, parameters, texts_);
    return viewOn(reply_);
  }

 private:
  pbisim::session::Session session_;
  std::vector<std::string> texts_;
  std::string reply_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(pbisim) {
  emscripten::class_<Core>("Core")
      .constructor<val>()
      .function("allocate", &Core::allocate)
      .function("text", &Core::text)
      .function("isAscii", &Core::isAscii)
      .function("call", &Core::call);
}
