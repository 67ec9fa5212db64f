"""The benchmark: Pixel Strip beside stock ESPHome's light. docs/development/performance.md gives the method."""
