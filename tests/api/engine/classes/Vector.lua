-- The methods of vectors and angles that change them, and the lesser measures.

return {
	groupName = "vectors and angles in place",
	cases = {
		{
			name = "arithmetic",
			func = function()
				for _, new in ipairs({ Vector, Angle }) do
					local value = new(1, 2, 3)
					value:Add(new(1, 1, 1))
					value:Mul(6)
					value:Sub(new(2, 2, 4))
					value:Div(2)
					expect({ value:ToTable(), value:IsZero(), value:Unpack() }).to.deepEqual({
						{ 5, 8, 10 },
						false,
						5,
						8,
						10,
					})
					value:Set(new(7, 8, 9))
					expect({ value:IsEqualTol(new(7, 8.4, 9), 0.5), value:IsEqualTol(new(7, 8.6, 9), 0.5) }).to.deepEqual({
						true,
						false,
					})
					value:SetUnpacked(3, 2, 1)
					expect(value).to.equal(new(3, 2, 1))
					value:Zero()
					expect(value:IsZero()).to.equal(true)
				end
			end,
		},
		{
			name = "measures that ignore height",
			func = function()
				local a, b = Vector(3, 4, 9), Vector(8, 16, -1)
				expect({ a:Length2DSqr(), a:Distance2D(b), a:Distance2DSqr(b), a:DotProduct(b) }).to.deepEqual({
					25,
					13,
					169,
					79,
				})
			end,
		},
		{
			name = "directions",
			func = function()
				local value = Vector(0, 3, 4)
				expect(value:GetNormal()).to.aboutEqual(Vector(0, 0.6, 0.8))
				expect(value:GetNegated()).to.equal(Vector(0, -3, -4))
				value:Negate()
				value:Normalize()
				expect(value).to.aboutEqual(Vector(0, -0.6, -0.8))
			end,
		},
	},
}
