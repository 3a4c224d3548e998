<site><body><menu name='M'><item name='A' href='a.html'><item name='C' href='/b/c.html'/></item></menu></body></site>
