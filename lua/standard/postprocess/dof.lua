-- The distances of the depth of field effect, which is not drawn.

---@api client value
DOF_OFFSET = 256
---@api client value
DOF_SPACING = 512

return {}
