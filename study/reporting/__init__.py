"""From findings to what people read and download."""
