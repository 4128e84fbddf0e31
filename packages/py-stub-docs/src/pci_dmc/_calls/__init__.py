"""What every generated wrapper does: check, convert, call, and judge the status."""
