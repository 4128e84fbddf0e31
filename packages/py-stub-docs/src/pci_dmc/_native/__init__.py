"""Finding, loading and entering the DLL."""
