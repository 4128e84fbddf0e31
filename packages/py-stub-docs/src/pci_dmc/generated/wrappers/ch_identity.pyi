# Generated from spec/functions/identity.yaml. Do not edit: change the spec and run `generate`.

from dataclasses import dataclass

from ..._calls.call import Wrappers

@dataclass(frozen=True)
class GetDLLPathResult:
    path: str
    length: int

@dataclass(frozen=True)
class GetDLLVersionResult:
    version: str
    length: int

@dataclass(frozen=True)
class GetDLLPathSingleResult:
    path: str
    length: int

@dataclass(frozen=True)
class GetDLLVersionSingleResult:
    version: str
    length: int

class IdentityApi(Wrappers):
    def get_dll_path(self) -> GetDLLPathResult: ...
    def get_dll_version(self) -> GetDLLVersionResult: ...
    def get_dll_path_single(self, card: int) -> GetDLLPathSingleResult: ...
    def get_dll_version_single(self, card: int) -> GetDLLVersionSingleResult: ...
    def get_fpga_version(self, card: int) -> int: ...
    def get_model_type(self, card: int) -> int: ...
    def save_device_info(self, card: int, *, path: str) -> None: ...
    def compare_device_info(self, card: int, *, path: str, log_path: str) -> None: ...
    def open_assign(self, card: int) -> int: ...
    def close_assign(self, card: int) -> None: ...
