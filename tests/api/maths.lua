-- Components are 32-bit floats.
local TOLERANCE = 1e-3

local function expectNear(actual, expected)
	expect(actual).to.aboutEqual(expected, TOLERANCE)
end

---Scales by 2, 3 and 4, turns a quarter to the left, and moves to 10, 20, 30.
local function transform()
	local matrix = Matrix()
	matrix:Translate(Vector(10, 20, 30))
	matrix:Rotate(Angle(0, 90, 0))
	matrix:Scale(Vector(2, 3, 4))
	return matrix
end

local cases = {
	{ name = "Vector and Angle default to zeros, copy, and parse text", func = function()
		for _, make in ipairs({ Vector, Angle }) do
			local original = make(1, 2, 3)
			local copy = make(original)
			copy[1] = 9
			expect({ make(), make("1 2 3"), make("nonsense"), copy })
				.to.deepEqual({ make(0, 0, 0), original, make(0, 0, 0), make(9, 2, 3) })
		end
	end },
	{ name = "components go by name or number, and hold 32 bits", func = function()
		local vector, angle = Vector(1, 2, 3), Angle(4, 5, 6)
		expect({ vector.x, vector.y, vector[3], angle.pitch, angle.y, angle.r }).to.deepEqual({ 1, 2, 3, 4, 5, 6 })
		expect(Vector(2 ^ 24 + 1, 0, 0).x).to.equal(2 ^ 24)
		expect({ tostring(vector), tostring(angle) })
			.to.deepEqual({ "1.000000 2.000000 3.000000", "4.000 5.000 6.000" })
	end },
	{ name = "operators make new vectors, and methods change the old", func = function()
		local a, b = Vector(1, 2, 3), Vector(4, 6, 8)
		expect({ a + b, b - a, -a }).to.deepEqual({ Vector(5, 8, 11), Vector(3, 4, 5), Vector(-1, -2, -3) })
		expect({ 2 * a, a * b, b / 2 }).to.deepEqual({ Vector(2, 4, 6), Vector(4, 12, 24), Vector(2, 3, 4) })
		a:Add(b)
		a:Mul(2)
		expect({ a, b }).to.deepEqual({ Vector(10, 16, 22), Vector(4, 6, 8) })
	end },
	{ name = "lengths, distances and products", func = function()
		local vector = Vector(3, 4, 12)
		expect({ vector:Length(), vector:Length2D(), vector:LengthSqr(), vector:Distance(Vector(3, 0, 9)) })
			.to.deepEqual({ 13, 5, 169, 5 })
		expect({ vector:Dot(Vector(1, 2, 3)), vector:Cross(Vector(1, 2, 3)) }).to.deepEqual({ 47, Vector(-12, 3, 2) })
		expectNear(vector:GetNormalized(), vector / 13)
		expect(Vector():GetNormalized()).to.equal(Vector())
	end },
	{ name = "a vector's angle has pitch and yaw from 0 to 360", func = function()
		expectNear(Vector(0, -1, 0):Angle(), Angle(0, 270, 0))
		expectNear(Vector(1, 0, 1):Angle(), Angle(315, 0, 0))
		expect({ Vector(0, 0, 1):Angle(), Vector(0, 0, -1):Angle() })
			.to.deepEqual({ Angle(270, 0, 0), Angle(90, 0, 0) })
	end },
	{ name = "an angle's axes follow the engine's formulas", func = function()
		local angle = Angle(20, 50, 70)
		local sp, sy, sr = math.sin(math.rad(20)), math.sin(math.rad(50)), math.sin(math.rad(70))
		local cp, cy, cr = math.cos(math.rad(20)), math.cos(math.rad(50)), math.cos(math.rad(70))
		expectNear(angle:Forward(), Vector(cp * cy, cp * sy, -sp))
		expectNear(angle:Right(), Vector(cr * sy - sr * sp * cy, -cr * cy - sr * sp * sy, -sr * cp))
		expectNear(angle:Up(), Vector(cr * sp * cy + sr * sy, cr * sp * sy - sr * cy, cr * cp))
		expectNear(angle:Forward():AngleEx(angle:Up()), angle)
	end },
	{ name = "rotations are counter-clockwise about their axis", func = function()
		local vector, angle = Vector(1, 2, 3), Angle()
		vector:Rotate(Angle(0, 90, 0))
		expectNear(vector, Vector(-2, 1, 3))
		angle:RotateAroundAxis(angle:Up(), 90)
		angle:RotateAroundAxis(angle:Forward(), 90)
		expectNear(angle, Angle(0, 90, 90))
	end },
	{ name = "angles normalise and snap", func = function()
		local angle = Angle(370, 270, -190)
		angle:Normalize()
		expectNear(angle, Angle(10, -90, 170))
		expectNear(Angle(0, 50, 0):SnapTo("y", 45), Angle(0, 45, 0))
	end },
	{ name = "LerpAngle takes the short way round", func = function()
		expectNear(LerpAngle(0.25, Angle(0, 350, 0), Angle(0, 30, 0)):Forward(), Vector(1, 0, 0))
		expect(LerpVector(0.25, Vector(), Vector(4, 8, 12))).to.equal(Vector(1, 2, 3))
	end },
	{ name = "LocalToWorld and WorldToLocal undo each other", func = function()
		local origin, turn = Vector(10, 20, 30), Angle(0, 90, 0)
		local position, angle = LocalToWorld(Vector(1, 2, 3), Angle(10, 20, 0), origin, turn)
		expectNear(position, Vector(8, 21, 33))
		expectNear(angle, Angle(10, 110, 0))
		position, angle = WorldToLocal(position, angle, origin, turn)
		expectNear(position, Vector(1, 2, 3))
		expectNear(angle, Angle(10, 20, 0))
	end },
	{ name = "OrderVectors sorts corners for WithinAABox", func = function()
		local low, high = Vector(5, 0, 5), Vector(0, 5, 0)
		OrderVectors(low, high)
		expect({ low, high }).to.deepEqual({ Vector(0, 0, 0), Vector(5, 5, 5) })
		expect({ Vector(1, 1, 1):WithinAABox(low, high), Vector(1, 6, 1):WithinAABox(low, high) })
			.to.deepEqual({ true, false })
	end },

	{ name = "Color converts text and caps at 255, but neither rounds nor stops at 0", func = function()
		expect(Color("12", 300, -1.5):ToTable()).to.deepEqual({ 12, 255, -1.5, 255 })
		expect(Color, nil, 0, 0).to.err()
		expect({ ColorAlpha(Color(1, 2, 3), 4), IsColor({ r = 1, g = 2, b = 3 }) })
			.to.deepEqual({ Color(1, 2, 3, 4), false })
	end },
	{ name = "colours convert to and from HSV and HSL", func = function()
		expect(HSVToColor(210, 0.5, 0.8)).to.aboutEqual(Color(102, 153, 204), 1)
		expect(HSLToColor(210, 0.5, 0.6)).to.aboutEqual(Color(102, 153, 204), 1)
		expect(HSVToColor(480, 1, 1)).to.equal(Color(0, 255, 0))
		expectNear(Vector(ColorToHSV(Color(102, 153, 204))), Vector(210, 0.5, 0.8))
		expectNear(Vector(ColorToHSL(Color(102, 153, 204))), Vector(210, 0.5, 0.6))
	end },
	{ name = "colours mix, and convert to vectors and text", func = function()
		expect(Color(0, 100, 200, 0):Lerp(Color(100, 100, 0, 40), 0.25)).to.equal(Color(25, 100, 150, 10))
		expectNear(Color(255, 51, 0):ToVector(), Vector(1, 0.2, 0))
		expect(Vector(1, 0.2, 0):ToColor()).to.aboutEqual(Color(255, 51, 0), TOLERANCE)
		expect({ tostring(Color(1, 2, 3)), string.ToColor("1 2 3 4") }).to.deepEqual({ "1 2 3 255", Color(1, 2, 3, 4) })
	end },

	{ name = "a matrix is given by rows, and its fields count from 1", func = function()
		local rows = { { 1, 2, 3, 4 }, { 5, 6, 7, 8 }, { 9, 10, 11, 12 }, { 0, 0, 0, 1 } }
		local matrix = Matrix(rows)
		expect({ matrix:GetField(2, 3), matrix:GetTransposed():GetField(2, 3), matrix:ToTable() })
			.to.deepEqual({ 7, 10, rows })
		expect({ matrix:GetForward(), matrix:GetRight(), matrix:GetUp(), matrix:GetTranslation() })
			.to.deepEqual({ Vector(1, 5, 9), Vector(-2, -6, -10), Vector(3, 7, 11), Vector(4, 8, 12) })
		expect({ Matrix():IsIdentity(), matrix:IsIdentity() }).to.deepEqual({ true, false })
	end },
	{ name = "Translate, Rotate and Scale multiply on the right", func = function()
		local matrix = transform()
		expectNear(matrix * Vector(1, 1, 1), Vector(7, 22, 34))
		matrix:Translate(Vector(1, 0, 0))
		expectNear(matrix:GetTranslation(), Vector(10, 22, 30))
	end },
	{ name = "a product applies its right side first", func = function()
		local shift = Matrix()
		shift:SetTranslation(Vector(1, 0, 0))
		expectNear(transform() * shift * Vector(), Vector(10, 22, 30))
		expectNear(shift * transform() * Vector(), Vector(11, 20, 30))
	end },
	{ name = "a matrix's scale and angles are read and replaced", func = function()
		local matrix = transform()
		expectNear(matrix:GetScale(), Vector(2, 3, 4))
		matrix:SetScale(Vector(1, 1, 1))
		expectNear(matrix:GetAngles(), Angle(0, 90, 0))
		matrix:SetAngles(Angle(20, 50, 70))
		expectNear(matrix:GetUp(), Angle(20, 50, 70):Up())
		expectNear(matrix:GetTranslation(), Vector(10, 20, 30))
	end },
	{ name = "an inverse undoes its matrix, and a flat matrix has none", func = function()
		local matrix = transform()
		expectNear(matrix:GetInverse() * Vector(7, 22, 34), Vector(1, 1, 1))
		matrix:SetScale(Vector(1, 1, 1))
		expectNear(matrix:GetInverseTR() * matrix, Matrix())
		matrix:Scale(Vector(1, 0, 1))
		expect(matrix:GetInverse()).to.beNil()
		expect(matrix:Invert()).to.beFalse()
	end },
}

return { groupName = "maths", cases = cases }
