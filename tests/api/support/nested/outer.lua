-- Includes a neighbour by its bare name. Neither returns anything, or it would be taken for a test.
include("inner.lua")
hook.Run("Included", "outer")
