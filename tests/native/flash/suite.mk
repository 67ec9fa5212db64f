SANITIZER := address
SOURCES := pixel_strip_flash/flash_store_files.cpp
