-- The convex hull of some points, grown a point at a time from a tetrahedron.

local hull = {}

-- A point that is nearer than this to a face lies in it.
local TOLERANCE = 0.002

---@alias Face { corners: Vector[], origin: Vector, normal: Vector }

---The corners run clockwise, seen from outside.
---@param a Vector
---@param b Vector
---@param c Vector
---@return Face
local function faceOf(a, b, c)
	return { corners = { a, b, c }, origin = a, normal = (c - a):Cross(b - a):GetNormalized() }
end

---@param face Face
---@param point Vector
---@return number
local function heightOver(face, point) return face.normal:Dot(point - face.origin) end

---@param points Vector[]
---@param distanceOf fun(point: Vector): number
---@return Vector?
local function farthest(points, distanceOf)
	local found, most = nil, TOLERANCE
	for _, point in ipairs(points) do
		local distance = distanceOf(point)
		if distance > most then
			found, most = point, distance
		end
	end
	return found
end

---@param points Vector[]
---@return Face[]? faces None if the points lie in a plane.
local function tetrahedron(points)
	local a = points[1]
	local b = a and farthest(points, function(point) return point:Distance(a) end)
	if not (a and b) then return nil end
	local c = farthest(points, function(point) return (b - a):GetNormalized():Cross(point - a):Length() end)
	if not c then return nil end
	local base = faceOf(a, b, c)
	local d = farthest(points, function(point) return math.abs(heightOver(base, point)) end)
	if not d then return nil end
	local left, right = b, c
	if heightOver(base, d) > 0 then
		left, right = c, b
	end
	return { faceOf(a, left, right), faceOf(left, a, d), faceOf(right, left, d), faceOf(a, right, d) }
end

---Replaces the faces that a point sees with a cone from their rim to it.
---@param faces Face[]
---@param point Vector
---@return Face[]
local function grow(faces, point)
	local kept, edges, isEdge = {}, {}, {}
	for _, face in ipairs(faces) do
		if heightOver(face, point) > TOLERANCE then
			for index, from in ipairs(face.corners) do
				local to = face.corners[index % 3 + 1]
				edges[#edges + 1], isEdge[from] = { from, to }, isEdge[from] or {}
				isEdge[from][to] = true
			end
		else
			kept[#kept + 1] = face
		end
	end
	for _, edge in ipairs(edges) do
		if not isEdge[edge[2]][edge[1]] then kept[#kept + 1] = faceOf(edge[1], edge[2], point) end
	end
	return kept
end

---Three corners for each triangle, clockwise from outside. Points without a volume give none.
---@param points Vector[]
---@return Vector[]
function hull.around(points)
	local faces, corners = tetrahedron(points) or {}, {}
	for _, point in ipairs(points) do
		faces = grow(faces, point)
	end
	for _, face in ipairs(faces) do
		for _, corner in ipairs(face.corners) do
			corners[#corners + 1] = corner
		end
	end
	return corners
end

return hull
