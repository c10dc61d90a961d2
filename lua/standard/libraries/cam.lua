-- The game's additions to `cam`.

---@class (partial) CamLibrary
local cam = cam

---@api client exact
function cam.Start2D() cam.Start({ type = "2D" }) end

---The viewport counts only if all of it is given, and the two planes only as a pair.
---@api client exact
---@param origin? Vector
---@param angles? Angle
---@param fov? number
---@param x? integer
---@param y? integer
---@param width? integer
---@param height? integer
---@param near? number
---@param far? number
function cam.Start3D(origin, angles, fov, x, y, width, height, near, far)
	local view = { type = "3D", origin = origin, angles = angles, fov = fov }
	if x and y and width and height then
		view.x, view.y, view.w, view.h, view.aspect = x, y, width, height, width / height
	end
	if near and far then
		view.znear, view.zfar = near, far
	end
	cam.Start(view)
end

return cam
