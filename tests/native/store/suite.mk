SANITIZER := address
SOURCES := pixel_strip/flash_store_files.cpp
