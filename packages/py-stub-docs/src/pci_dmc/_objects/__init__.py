"""The machine layer: the objects of a host, blocking and for asyncio."""
