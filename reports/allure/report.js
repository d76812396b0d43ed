// Allure sorts its tree with localeCompare, which would put clause 17.13 before 17.4.
{
  const numeric = new Intl.Collator("en", { numeric: true });
  String.prototype.localeCompare = function (other) {
    return numeric.compare(String(this), other);
  };
}
