// Recursion whose depth is limited by memory alone.
//
// The wasm call stack ends after about 10,000 frames, and Algorithm 2 recurses as deeply as the model is
// long. So each of its procedures is a coroutine that returns a `Call`, and writes `co_await f(x)` to call f.
// That suspends the caller and hands the callee to a `CallStack`, whose loop runs whichever call is
// innermost.
#pragma once

#include <exception>
#include <utility>
#include <vector>

// Emscripten 3.1.6 has coroutines only under their experimental name.
#if __has_include(<coroutine>)
#include <coroutine>
#else
#include <experimental/coroutine>
#pragma clang diagnostic ignored "-Wdeprecated-experimental-coroutine"
#endif

namespace pbisim::bisimulation {

#if __has_include(<coroutine>)
namespace coroutines = std;
#else
namespace coroutines = std::experimental;
#endif

template <typename Result>
class CallStack;

// A call that has not finished. It owns the coroutine's frame.
template <typename Result>
class [[nodiscard]] Call {
 public:
  struct promise_type;
  using Handle = coroutines::coroutine_handle<promise_type>;

  struct promise_type {
    Call get_return_object() { return Call(Handle::from_promise(*this)); }
    coroutines::suspend_always initial_suspend() const noexcept { return {}; }
    coroutines::suspend_always final_suspend() const noexcept { return {}; }
    void return_value(Result value) { result = std::move(value); }
    void unhandled_exception() { exception = std::current_exception(); }

    // The call that this one has just made, until the stack takes it over.
    Handle callee;
    // What the last callee returned, and in the end what this call returns.
    Result result{};
    std::exception_ptr exception;
  };

  Call(Call&& other) noexcept : frame_(std::exchange(other.frame_, nullptr)) {}
  Call& operator=(Call&&) = delete;
  ~Call() {
    if (frame_) frame_.destroy();
  }

  // These three are what `co_await` does.
  bool await_ready() const noexcept { return false; }
  void await_suspend(Handle caller) noexcept {
    caller_ = caller;
    caller.promise().callee = std::exchange(frame_, nullptr);
  }
  Result await_resume() const { return std::move(caller_.promise().result); }

 private:
  friend class CallStack<Result>;
  explicit Call(Handle frame) : frame_(frame) {}

  Handle frame_;
  Handle caller_;
};

template <typename Result>
class CallStack {
 public:
  // Runs a call to its end. An exception skips the waiting callers and leaves from here, so a coroutine
  // cannot catch what its callee throws.
  Result run(Call<Result> first) {
    calls_.clear();
    calls_.push_back(std::move(first));
    while (true) {
      auto innermost = calls_.back().frame_;
      innermost.resume();
      auto& promise = innermost.promise();
      if (promise.exception) std::rethrow_exception(promise.exception);
      if (promise.callee) {
        calls_.push_back(Call<Result>(std::exchange(promise.callee, nullptr)));
        continue;
      }
      Result result = std::move(promise.result);
      calls_.pop_back();
      if (calls_.empty()) return result;
      calls_.back().frame_.promise().result = std::move(result);
    }
  }

  // The number of calls that have begun and not returned.
  std::size_t depth() const { return calls_.size(); }

 private:
  std::vector<Call<Result>> calls_;
};

}  // namespace pbisim::bisimulation
