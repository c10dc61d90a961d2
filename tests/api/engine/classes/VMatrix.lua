-- The methods of matrices that change them.

local TURN = { { 0, -1, 0, 5 }, { 1, 0, 0, 6 }, { 0, 0, 1, 7 }, { 0, 0, 0, 1 } }

return {
	groupName = "matrices in place",
	cases = {
		{
			name = "fields go row by row",
			func = function()
				local matrix = Matrix()
				matrix:SetUnpacked(0, -1, 0, 5, 1, 0, 0, 0, 0, 0, 1, 7, 0, 0, 0, 1)
				matrix:SetField(2, 4, 6)
				expect(matrix:ToTable()).to.deepEqual(TURN)
				matrix:ScaleTranslation(2)
				expect(matrix:GetTranslation()).to.equal(Vector(10, 12, 14))
			end,
		},
		{
			name = "a turn and a move, twice over and undone",
			func = function()
				local matrix = Matrix(TURN)
				matrix:Mul(Matrix(TURN))
				expect(matrix:ToTable()).to.deepEqual({
					{ -1, 0, 0, -1 },
					{ 0, -1, 0, 11 },
					{ 0, 0, 1, 14 },
					{ 0, 0, 0, 1 },
				})
				matrix:Set(Matrix(TURN))
				matrix:InvertTR()
				expect(matrix:ToTable()).to.deepEqual({
					{ 0, 1, 0, -6 },
					{ -1, 0, 0, 5 },
					{ 0, 0, 1, -7 },
					{ 0, 0, 0, 1 },
				})
			end,
		},
		{
			name = "sums, zero and the identity",
			func = function()
				local matrix = Matrix(TURN)
				matrix:Add(Matrix())
				matrix:Sub(Matrix(TURN))
				expect({ matrix:IsIdentity(), matrix:IsZero() }).to.deepEqual({ true, false })
				matrix:Zero()
				expect(matrix:IsZero()).to.equal(true)
				matrix:Identity()
				expect(matrix:IsIdentity()).to.equal(true)
			end,
		},
	},
}
