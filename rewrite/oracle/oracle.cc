#include "rewrite/oracle/oracle.h"

namespace torc {

Element Inverse(ElementView element) {
  Element inverse(element.rbegin(), element.rend());
  for (Generator& generator : inverse) generator = -generator;
  return inverse;
}

Element Product(ElementView a, ElementView b) {
  Element product(a.begin(), a.end());
  product.insert(product.end(), b.begin(), b.end());
  return product;
}

}  // namespace torc
