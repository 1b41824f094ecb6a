"""Methods by name: a built-in one, or a researcher's own as "module:function"."""
