#pragma once

#include "../pixel_strip_engine/settings.h"

namespace pixels {

/// The lock that the controller is called under, and that frames are rendered under.
///
/// Only the controller's caller changes the model, so the controller can let go of the lock while it reads the model
/// or uses the flash. It needs the lock for the engine's layers and pictures.
class RenderLock {
 public:
  virtual void release() = 0;
  /// Returns the time, read under the lock.
  virtual Micros take() = 0;

 protected:
  ~RenderLock() = default;
};

}  // namespace pixels
