-- The engine's constants, which come from the game's catalogue in src/api.

local host = require("runtime.host")

return host.constants
