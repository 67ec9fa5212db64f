#pragma once

#include "../pixel_strip_engine/settings.h"

namespace pixels {

/// The lock that the controller is called under, and that frames are rendered under.
///
/// Only the controller's caller changes the model, so the controller can let go of the lock while it reads the model
/// or uses the flash. It needs the lock for the engine's layers and paintings.
class RenderLock {
 public:
  virtual void release() = 0;
  /// Returns the time, read under the lock.
  virtual Micros take() = 0;

 protected:
  ~RenderLock() = default;
};

/// Lets go of the lock, if there is one, for as long as it lives. `now` is then brought up to date.
class Unlocked {
 public:
  Unlocked(RenderLock *lock, Micros &now) : lock_(lock), now_(now) {
    if (lock_ != nullptr) lock_->release();
  }
  Unlocked(const Unlocked &) = delete;
  ~Unlocked() {
    if (lock_ != nullptr) now_ = lock_->take();
  }

 private:
  RenderLock *lock_;
  Micros &now_;
};

/// Takes it again for a moment, within an `Unlocked`.
class Relocked {
 public:
  explicit Relocked(RenderLock *lock) : lock_(lock) {
    if (lock_ != nullptr) lock_->take();
  }
  Relocked(const Relocked &) = delete;
  ~Relocked() {
    if (lock_ != nullptr) lock_->release();
  }

 private:
  RenderLock *lock_;
};

}  // namespace pixels
