local total, i, even, x = 0, 0
while i < 10000000 do
  even = i // 2 * 2 == i
  if even then x = i // 1024 else x = i > 5000000 end
  if even then
    total = total + x
  elseif x then
    total = total - 4800
  end
  if total > 1000000 then total = total - 1000000 end
  i = i + 1
end
print(total)
