-- The realm that the importing module belongs to.

local realms = require("runtime.realms")

return realms.current()
